# Keys that belong in another section, and keys for what follows from the others.
synonyms:
  # The mounting is the pinion's, so the gear takes none of its keys.
  takes_keys_of:
    mesh: [duty, mounting, accuracy]
    duty: [mesh, mounting, lubricant]
    mounting: [mesh]
    pinion: [pinion.material, mesh, mounting]
    gear: [gear.material, mesh]
    sun: [sun.material, mesh]
    planet: [planet.material, mesh]
    ring: [ring.material, mesh]

  other_keys:
    - words: [duty.stall torque, duty.holding torque, duty.static torque]
      means: duty.torque
      presumes: {duty.speed: 0 rpm}
    - {words: [worm], means: pinion, implies: {mesh.type: worm}}
    - {words: [worm wheel, worm gear], means: gear, implies: {mesh.type: worm}}
    - {words: [rack], means: gear, implies: {gear.rack: true}}
    - {words: [ring, ring gear, internal gear, annulus], means: gear, implies: {gear.internal: true}}
    - {words: [mesh.planets, mesh.number of planets, planet.count, planet.number, planets], means: planetary.planets}
    - {words: [planetary.fixed, planetary.stationary, mesh.held], means: planetary.held}
    - {words: [planetary.driver, planetary.driving], means: planetary.input}
    - words: [planetary, sun, planet]
      refuse: It belongs to a planetary stage, which has the sections sun, planet and ring in place of pinion and gear.
    - words: [planet 2, second planet, inner planet, outer planet, planet.teeth 2, ring 2, second ring, sun 2, second sun,
        planetary.compound, planetary.stepped, planetary.type]
      refuse: Compound and stepped planets are not covered. A planet has one set of teeth, which meshes with sun and ring.

    - {words: [material, materials, mesh.material], means: <member>.material}
    - {words: [teeth, mesh.teeth, mesh.z, mesh.number of teeth], means: <member>.teeth, one_each: true}
    - {words: [mesh.profile shift, mesh.profile shifts, mesh.x], means: <member>.profile_shift, one_each: true}
    - {words: [mesh.z1, mesh.Np, mesh.pinion teeth, mesh.starts, mesh.worm starts], means: pinion.teeth}
    - {words: [mesh.z2, mesh.Ng, mesh.gear teeth, mesh.wheel teeth], means: gear.teeth}
    - {words: [mesh.x1], means: pinion.profile_shift}
    - {words: [mesh.x2], means: gear.profile_shift}
    - {words: [mesh.hand, mesh.helix hand], means: pinion.hand}
    - {words: [mesh.internal], means: gear.internal}
    - {words: [mesh.rack], means: gear.rack}

    - {words: [type, gear type], means: mesh.type}
    - {words: [<member>.module, <member>.normal module], means: mesh.module}
    - {words: [<member>.diametral pitch, <member>.DP], means: mesh.diametral_pitch}
    - words: [mesh.CP, mesh.normal circular pitch, <member>.circular pitch, <member>.CP, circular pitch, CP]
      means: mesh.circular_pitch
    # A helical gear has an axial pitch too, which is no tooth size.
    - {words: [mesh.axial pitch, <member>.axial pitch], means: mesh.circular_pitch, implies: {mesh.type: worm}}
    - {words: [<member>.pressure angle], means: mesh.pressure_angle}
    - {words: [<member>.helix angle], means: mesh.helix_angle}
    - {words: [<member>.hardness, <member>.surface hardness], means: <member>.material.hardness}
    - {words: [<member>.core hardness], means: <member>.material.core_hardness}
    - {words: [<member>.heat treatment, <member>.treatment], means: <member>.material.kind}
    - {words: [<member>.tensile strength], means: <member>.material.tensile_strength}
    - {words: [<member>.yield strength], means: <member>.material.yield_strength}
    - {words: [<member>.allowable stress], means: <member>.material.allowable_stress}
    - {words: [service factor, application factor, KA], means: duty.application_factor}
    - {words: [<member>.yield stress, <member>.yield], means: <member>.material.yield_strength}
    - {words: [<member>.UTS, <member>.ultimate strength, <member>.ultimate tensile strength], means: <member>.material.tensile_strength}
    - words: [<member>.max stress, <member>.maximum stress, <member>.allowable bending stress, <member>.safe stress,
        <member>.permissible stress, <member>.allowable static stress, <member>.static stress, <member>.working stress,
        allowable stress, duty.allowable stress, mesh.allowable stress]
      means: <member>.material.allowable_stress
    - words: [<member>.fatigue limit, <member>.fatigue strength, <member>.endurance limit, <member>.endurance strength,
        <member>.material.fatigue limit, <member>.material.fatigue strength, <member>.material.endurance limit]
      means: <member>.material.allowable_stress
      assumed: Only Lewis takes it, and adds no safety of its own. ISO's key is sigma_Flim, and AGMA's s_at.
    - {words: [<member>.elastic modulus, <member>.E, <member>.young's modulus, <member>.modulus of elasticity], means: <member>.material.elastic_modulus}
    - {words: [<member>.poisson ratio, <member>.poisson's ratio], means: <member>.material.poisson_ratio}
    - {words: [<member>.material grade, <member>.steel grade, <member>.AGMA grade], means: <member>.material.grade}
    - {words: [<member>.iso quality, <member>.material quality], means: <member>.material.iso_quality}
    - words: [<member>.material.case depth, <member>.effective case depth, <member>.case hardening depth, <member>.CHD,
        <member>.Eht, <member>.NHD, <member>.hardening depth, <member>.nitriding depth]
      means: <member>.case_depth
    - {words: [<member>.lead crowning, <member>.helix crowning, <member>.amount of crowning], means: <member>.crowning}
    - words: [<member>.helix slope, <member>.helix slope modification, <member>.helix correction,
        <member>.helix angle modification]
      means: <member>.lead_correction
    - {words: [<member>.grinding allowance, <member>.grinding stock, <member>.stock allowance], means: <member>.machining_allowance}
    - {words: [<member>.finishing, <member>.finishing method], means: <member>.finishing_process}
    - {words: [<member>.shrinkage allowance, <member>.shrink fit], means: <member>.shrink_allowance}
    - {words: [mesh.gap, mesh.helix gap, mesh.groove width], means: mesh.gap_width}
    - {words: [<member>.BHN, <member>.brinell hardness], means: <member>.material.hardness}

    - {words: [ratio, gear ratio, duty.ratio, duty.gear ratio, duty.reduction, duty.speed ratio], means: mesh.ratio}
    - {words: [reliability, required.reliability], means: duty.reliability}
    - {words: [temperature], means: duty.temperature}
    - {words: [enclosure, mesh.enclosure, duty.enclosure, mesh.housing, mesh.gearing], means: mounting.enclosure}
    - {words: [mesh.mounting, pinion.mounting], means: mounting}
    - {words: [<member>.roughness, <member>.surface roughness, <member>.surface finish], refuse: State it as flank_ra or flank_rz.}
    - {words: [mesh.quality, mesh.accuracy], means: accuracy}
    - {words: [Qv, quality number, mesh.Qv, mesh.quality number, mesh.AGMA quality], means: accuracy.agma_qv}
    - words: [mesh.profile, mesh.tooth profile, mesh.cut, mesh.finish, mesh.manufacture, mesh.manufacturing, mesh.cutting,
        mesh.process, manufacture, manufacturing, finish]
      means: accuracy.cut
    - {words: [<member>.finish, <member>.cut, <member>.manufacture, <member>.manufacturing], means: <member>.accuracy.cut}
    - words: [safety, safety factor, factor of safety, FoS, required safety, design factor, duty.safety factor,
        duty.factor of safety, duty.FoS, duty.design factor, mesh.safety factor, required.safety, required.safety factor,
        required.factor of safety, required.FoS, required.design factor]
      means: required
    - {words: [mesh.service factor, mesh.overload factor, mesh.Ko, mesh.KA, overload factor, Ko], means: duty.application_factor}

    # A member's speed or load is the duty's only while the pinion drives.
    - {words: [pinion.speed, duty.pinion speed], means: duty.speed, implies: &pinion-drives {mesh.driver: pinion}}
    - {words: [pinion.torque, duty.pinion torque], means: duty.torque, implies: *pinion-drives}
    - {words: [pinion.power], means: duty.power, implies: *pinion-drives}
    - {words: [gear.speed, duty.gear speed, duty.wheel speed], means: duty.output_speed, implies: *pinion-drives}
    - {words: [gear.torque, duty.gear torque, duty.wheel torque], means: duty.output_torque, implies: *pinion-drives}

    # The symbols of American textbooks, which are AGMA's.
    - words: [Km, mesh.Km, duty.Km, mesh.Cm, mesh.load distribution factor, duty.load distribution factor,
        load distribution factor, mounting.Km, mesh.mounting factor]
      means: methods.agma-2101.given.K_H
      assumed: &agma So agma-2101 runs, and no other method takes it.
    - {words: [mesh.Ks, mesh.size factor, duty.size factor, size factor], means: methods.agma-2101.given.K_s.<member>, assumed: *agma}
    - {words: [pinion.J, mesh.Jp, pinion.geometry factor], means: methods.agma-2101.given.Y_J.pinion, assumed: *agma}
    - {words: [gear.J, mesh.Jg, gear.geometry factor], means: methods.agma-2101.given.Y_J.gear, assumed: *agma}
    - {words: [mesh.Cp, mesh.elastic coefficient], means: methods.agma-2101.given.Z_E, assumed: *agma}

    - words: [mesh.pitch, <member>.pitch]
      means: mesh.diametral_pitch
      assumed: For a metric gear, state mesh.module instead.
    - words: [lubricant.viscosity]
      means: lubricant.viscosity_40
      assumed: That is the viscosity at 40 °C, not at the running temperature.

    - words: [transverse module, transverse diametral pitch, transverse pressure angle]
      refuse: >-
        State the normal one. With a helix angle β, m_n = m_t cos β, P_n = P_t / cos β and tan α_n = tan α_t cos β.
    - words: [axial module, outer module]
      refuse: State mesh.module, which is the axial one of a worm and the outer one of a bevel gear.
    - words: [working pressure angle, operating pressure angle]
      refuse: It follows from mesh.pressure_angle and mesh.centre_distance.
    - words: [diameter, dia]
      refuse: Say which, as pitch_diameter or tip_diameter.
    - words: [root diameter, base diameter]
      refuse: It follows from the teeth, the module and the tool, so leave it out.
    - words: [normal backlash, jn]
      refuse: State mesh.backlash, which is circumferential. That is the normal backlash over cos α_n cos β.
    - words: [Kv, dynamic factor, velocity factor]
      refuse: >-
        It follows from the accuracy and the speed. To set it, state methods.agma-2101.given.K_v, which is 1 or more, or
        methods.lewis.given.C_v, which is 1 or less.
    - words: [stress concentration, stress concentration factor, Kf, Kt]
      refuse: >-
        AGMA's and ISO's factors hold it already. For Lewis, multiply it into the safety under `required`, or divide the
        allowable_stress by it.
    - words: [Y, form factor, Lewis form factor, Lewis factor]
      refuse: It follows from the teeth. To set it, state methods.lewis.given.y.pinion and y.gear, each as Y / π.
    - words: [pinion.rpm, gear.rpm, gear.power]
      refuse: >-
        State the driving member's as duty.speed, and duty.torque or duty.power; or the driven member's as
        duty.output_speed and duty.output_torque. The pinion drives, unless mesh.driver is gear.
