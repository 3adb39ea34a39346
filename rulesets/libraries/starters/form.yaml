# The workbench's form. Every key that a method reads has a field, whether or not it is named here.
workbench:
  first:
    Duty:
      - [duty.power, duty.torque, duty.output_torque, duty.tangential_force]
      - [duty.speed, duty.output_speed]
      - duty.application_factor
      - duty.life
    Planetary stage:
      - planetary.planets
      - planetary.held
      - planetary.input
      - [planetary.application_level, planetary.mesh_load_factor]
    Teeth:
      - <member>.teeth
      - {keys: <member>.profile_shift, only: &cylindrical [external, internal, rack]}
      - [mesh.module, mesh.diametral_pitch]
      - mesh.face_width
      - mesh.pressure_angle
      - {keys: mesh.helix_angle, only: *cylindrical}
      - {keys: mesh.centre_distance, only: [external, internal, worm]}
      - {keys: mesh.shaft_angle, only: [bevel]}
      - {keys: [pinion.diameter_factor, pinion.pitch_diameter], only: [worm]}
      - {keys: gear.stroke, only: [rack]}
    Material and accuracy:
      - <member>.material.name
      - {keys: <member>.material.kind, only: [worm]}
      - <member>.material.hardness
      - keys: [accuracy.iso_grade, accuracy.din_grade, accuracy.agma_qv, accuracy.agma_av]
        only: [external, internal, rack, bevel]
  groups:
    duty: More on the duty
    duty.peak_torque: &peaks Peak load and load spectrum
    duty.peak_factor: *peaks
    duty.peak_speed: *peaks
    duty.spectrum: *peaks
    planetary: More on the planetary stage
    mesh: More on the mesh
    <member>: More on each gear
    <member>.material: More on the materials
    <member>.tool: Cutting tools
    accuracy: More on accuracy
    <member>.accuracy: More on accuracy
    mounting: Mounting
    lubricant: Lubricant, scuffing and micropitting
  only:
    mesh.shaft_angle: [bevel, worm]
    mounting.straddle: [bevel]
    gear.stroke: [rack]
    gear.rim_outer_diameter: [internal]
    gear.internal: *cylindrical
    gear.rack: *cylindrical
    pinion.diameter_factor: [worm]
    pinion.lead_angle: [worm]
  type_keys: [mesh.type, mesh.double_helical, gear.internal, gear.rack]
  sizes:
    mesh.module: module
    mesh.diametral_pitch: module
    mesh.face_width: face-width
