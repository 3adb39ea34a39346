# The records of a KISSsoft file that become design keys. No specification of the file is published, so these were
# matched against printouts. {gear} counts the gears from 0, which are sun, planet and ring in a planetary stage.
#
# A key with `zero_is_unset` is left out where the record is 0. One that is not `needed` may be absent from the file.
# One that is `dispensable` is left out, with a remark, where the design would be refused for it.
mesh:
  mesh.module: {name: ZS.Geo.mn, unit: mm, needed: true}
  mesh.pressure_angle: {name: ZS.Geo.alfn, unit: deg, radians: true, needed: true}
  mesh.helix_angle: {name: ZS.Geo.beta, unit: deg, radians: true, needed: true}
  mesh.centre_distance: {name: "ZP[0].a", unit: mm, negative_for_ring: true, needed: true}

member:
  teeth: {name: "ZR[{gear}].z", negative_for_ring: true, needed: true}
  profile_shift: {name: "ZR[{gear}].x.nul", needed: true}
  face_width: {name: "ZR[{gear}].b", unit: mm, needed: true}
  tip_diameter: {name: "ZR[{gear}].da.nul", unit: mm, negative_for_ring: true, zero_is_unset: true}
  rim_inner_diameter: {name: "ZR[{gear}].di", unit: mm, only: external, zero_is_unset: true}
  rim_outer_diameter: {name: "ZR[{gear}].di", unit: mm, only: ring, negative_for_ring: true, zero_is_unset: true}
  flank_rz: {name: "ZR[{gear}].RZH", unit: um, zero_is_unset: true}
  root_rz: {name: "ZR[{gear}].RZF", unit: um, zero_is_unset: true}
  flank_ra: {name: "ZR[{gear}].RAH", unit: um, dispensable: true, zero_is_unset: true}
  accuracy.iso_grade: {name: "ZR[{gear}].Vqual"}
  tool.addendum: {name: "ZR[{gear}].Tool.RefProfile.hfP"}
  tool.tip_radius: {name: "ZR[{gear}].Tool.RefProfile.rhofP"}

# Where all gears have one value, it is stated once, under this key.
shared: {face_width: mesh.face_width, accuracy.iso_grade: accuracy.iso_grade}

# Of a ring whose cutter has a number of teeth.
cutter:
  tool.teeth: {name: "ZR[{gear}].Tool.PinionCutter.z0", zero_is_unset: true}
  tool.profile_shift: {name: "ZR[{gear}].Tool.PinionCutter.x0"}

material:
  material.elastic_modulus: {name: "ZR[{gear}].mat.E", unit: MPa}
  material.poisson_ratio: {name: "ZR[{gear}].mat.ny"}
  material.density: {name: "ZR[{gear}].mat.rho", unit: kg/m^3, zero_is_unset: true}
  material.tensile_strength: {name: "ZR[{gear}].mat.Rm", unit: MPa, dispensable: true, zero_is_unset: true}
  material.yield_strength: {name: "ZR[{gear}].mat.Rp", unit: MPa, dispensable: true, zero_is_unset: true}

# Given to the method, so that the report shows them beside the values of its own table.
strengths:
  sigma_Hlim: {name: "ZR[{gear}].mat.limh", unit: MPa, zero_is_unset: true}
  sigma_Flim: {name: "ZR[{gear}].mat.limf", unit: MPa, zero_is_unset: true}

service:
  duty.life: {name: ZS.H, unit: h, zero_is_unset: true}
  duty.application_factor: {name: ZS.KA}
  duty.temperature: {name: ZS.Oil.theOil, unit: degC}
  lubricant.viscosity_40: {name: ZS.Oil.nu40, unit: mm2/s, zero_is_unset: true}

# Of a pair whose bearing span is not 0.
mounting:
  mounting.bearing_span: {name: "ZP[0].KHdat.l", unit: mm, zero_is_unset: true}
  mounting.pinion_offset: {name: "ZP[0].KHdat.S", unit: mm}
  mounting.shaft_diameter: {name: "ZP[0].KHdat.dsh", unit: mm, dispensable: true, zero_is_unset: true}

planetary:
  planetary.planets: {name: ZS.AnzahlZwi, needed: true}
  planetary.mesh_load_factor: {name: ZS.Kgam}

required:
  required.bending: {name: ZS.SSi_fix.Fuss}
  required.pitting: {name: ZS.SSi_fix.Flanke}

# Records that take more than a unit to become a key.
names:
  release: KSOFTVERSION
  # The last record of every file seen.
  closing: RechSt.Konfig
  teeth: "ZR[{gear}].z"
  face_width: "ZR[{gear}].b"
  rim_diameter: "ZR[{gear}].di"
  web_width: "ZR[{gear}].bs"
  gap_width: ["ZR[0].PfeilNutB", ZS.PfeilNutB]
  flank_angles: [ZS.Geo.alfnLeft, ZS.Geo.alfnRight]
  lower_allowance: "ZR[{gear}].As.i"
  material_name: "ZR[{gear}].mat.bez"
  hardness: "ZR[{gear}].mat.haerte"
  core_hardness: "ZR[{gear}].mat.haerteCore"
  mean_stress_factor: "ZR[{gear}].Fuss.Kwb"
  mesh_load_factor: ZS.Kgam
  life: ZS.H
  torque: "ZR[0].Tnominal"
  speed: "ZR[{gear}].nnominal"
  carrier_speed: ZS.Planet.nStegnominal
  bins: ZS.LK.Anz
  shares: ZS.LK.h
  torque_factors: ZS.LK.T
  speed_factors: ZS.LK.n

# Release 2017 rates the root at the nominal tooth thickness. The notch factors that 2020 stores are those at the
# lower allowance.
last_release_without_thinning: 2017
