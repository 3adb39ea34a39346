format: 1
id: geometry
title: Geometry and forces
summary: Dimensions, contact, speeds and forces of the pair, and whether its teeth can mesh.
default: true
extends: [inputs, standard-sizes]
covers: [external, internal, rack, bevel, worm]
# The files in folders change the rules before them for one form of pair, for a train or for a planetary stage.
files: [named-type.yaml, tooth-system.yaml, pitches.yaml, hand.yaml, bevel/cones.yaml, bevel/teeth.yaml,
  bevel/equivalent-spur.yaml, worm/dimensions.yaml, centre-distance.yaml, thickness/din-3967.yaml, thickness/thinning.yaml,
  thickness/plausibility.yaml, tool.yaml, teeth.yaml, contact.yaml, root-form.yaml, undercut.yaml, sliding.yaml,
  inspection.yaml, thickness/balls.yaml, backlash.yaml, thickness/bevel.yaml, thickness/backlash-limits.yaml, duty.yaml,
  spectrum.yaml, peak.yaml, train/spectrum.yaml,
  train/links.yaml, train/first-stage.yaml, train/later-stage.yaml, idler-hand.yaml, loads.yaml, meshing.yaml,
  good-practice.yaml, external.yaml, internal/dimensions.yaml, internal/cutter.yaml, internal/meshing.yaml,
  internal/assembly.yaml, thickness/ring.yaml,
  rack/dimensions.yaml, rack/meshing.yaml, thickness/rack.yaml, bevel/meshing.yaml, bevel/loads.yaml, worm/loads.yaml,
  worm/limits.yaml, thickness/worm.yaml, train/loads.yaml, train/allowable-load.yaml,
  planetary/either-mesh.yaml, planetary/kinematics.yaml, planetary/sun-mesh.yaml, planetary/conditions.yaml,
  planetary/nearest-teeth.yaml, planetary/load-sharing.yaml, planetary/pin.yaml, planetary/from-sun-mesh.yaml,
  planetary/ring-mesh.yaml, redundant.yaml, worm/redundant.yaml,
  lubrication.yaml, particulars.yaml, alternatives.yaml, provisional.yaml, sheets.yaml, planetary/sheets.yaml]
main_values: [n, T, F_t, v, a, eps_alpha]
load:
  inputs: [power, torque, tangential_force, output_torque, peak_torque, spectrum]
  value: T.pinion
  rating: P
  also: [T.pinion, T.gear]
  # A load that teeth of any material come near.
  trial: {torque: 10 MPa * b * m_n ** 2 * 20}

scope:
  - when: mesh_type in ["cylindrical", "bevel", "worm"]
    else: "{mesh_type} gears are not covered, since the sources give no rating for them."
  - when: not stated(tooth_system) or tooth_system != "cycloidal"
    else: Cycloidal teeth are not covered, since the sources give no rating for them.
  - when: mesh_type != "cylindrical" or not stated(shaft_angle) or shaft_angle == 0
    else: Crossed helical gears are not covered, and mesh.shaft_angle is {shaft_angle}. For bevel gears set mesh.type.

conflicts:
  ring_or_rack:
    when: >-
      (stated(rack) and rack and (internal or mesh_type != "cylindrical"))
      or (stated(internal) and internal and mesh_type != "cylindrical")
    inputs: [rack, internal, mesh_type]
    cause: only one of a ring, a rack, a bevel gear and a worm wheel can be meant
    remedy: Leave out the others.
  rim_of_a_ring:
    when: stated(rim_outer_diameter) and not internal
    inputs: [rim_outer_diameter]
    cause: is the rim of a ring
    remedy: State gear.internal as true, or use gear.rim_inner_diameter.
  stroke_of_a_rack:
    when: stated(stroke) and not rack
    inputs: [stroke]
    cause: is the travel of a rack
    remedy: State gear.rack as true, or leave it out.
  size_of_a_worm:
    when: stated(worm_diameter_factor) and mesh_type != "worm"
    inputs: [worm_diameter_factor]
    cause: is the size of a worm
    remedy: State mesh.type as worm, or leave it out.
  straight_double_helix:
    when: stated(double_helical) and double_helical and beta == 0
    inputs: [double_helical, beta]
    cause: double helical teeth need a helix angle
    remedy: State mesh.helix_angle.
