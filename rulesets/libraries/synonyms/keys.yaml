# Other names for a key within its own section. Only names that can mean nothing else there belong here: letter case
# does not count, so n and N, or a ratio that may be either way up, are left to the hints of headings.yaml.
synonyms:
  aliases:
    title: [name]
    methods: [method, standard, standards]
    train: [stages, gear train]
    mesh: [gear pair, pair, gearset, gear set]
    pinion: [gear 1, small gear, ritzel]
    gear: [wheel, gear wheel, gear 2, large gear, bull gear, rad]
    duty: [load, loads, loading, operating conditions, operation]
    accuracy: [quality]
    lubricant: [oil, lubrication, lube]

    mesh.type: [gear type, kind, type of gear]
    mesh.module: [normal module, m, mn, mod, modul, normalmodul]
    mesh.diametral_pitch: [DP, Pd, Pnd, NDP, normal diametral pitch, diametrical pitch, diametric pitch, dia pitch]
    mesh.pressure_angle: [normal pressure angle, PA, NPA, alpha, alpha n, phi, phi n, eingriffswinkel]
    mesh.helix_angle: [helix, helical angle, beta, psi, schrägungswinkel]
    mesh.double_helical: [herringbone]
    mesh.face_width: &width [width, face, b, F, tooth width, gear width, zahnbreite, breite]
    mesh.centre_distance: [centres, centers, CD, a, aw, working centre distance, operating centre distance, achsabstand]
    mesh.ratio: [gear ratio, reduction, reduction ratio, speed ratio, velocity ratio, transmission ratio]
    mesh.friction_coefficient: [coefficient of friction, friction, mu]
    mesh.shaft_angle: [Sigma, achswinkel]
    mesh.tooth_system: [tooth form, tooth type]
    mesh.crowned: [crowning]
    mesh.lapped: [lapping]
    mesh.driver: [driving member, driving gear, drives]
    mesh.backlash: [circumferential backlash, jt]

    <member>.teeth: [z, N, NT, number of teeth, no of teeth, nr of teeth, num teeth, n teeth, teeth number, tooth number,
      tooth count, teeth count, zähnezahl]
    pinion.teeth: [z1, Np, starts, number of starts, no of starts, threads, number of threads, gangzahl]
    gear.teeth: [z2, Ng]
    <member>.face_width: *width
    <member>.profile_shift: [x, shift, profile shift coefficient, profile shift factor, shift coefficient,
      addendum modification coefficient, profilverschiebungsfaktor]
    <member>.tip_diameter: [da, OD, outside diameter, outside dia, tip dia, addendum diameter, kopfkreisdurchmesser]
    <member>.pitch_diameter: [PD, PCD, pitch dia, pitch circle diameter, reference diameter, teilkreisdurchmesser]
    <member>.tooth_thinning: [thinning]
    <member>.flank_ra: [Ra]
    <member>.flank_rz: [Rz]
    <member>.hand: [helix hand, hand of helix, helix direction]
    <member>.ball_diameter: [pin diameter, wire diameter, ball size, pin size, wire size]
    <member>.size_over_balls: [over balls, measurement over balls, dimension over balls, size between balls, between balls,
      MdK]
    <member>.size_over_pins: [over pins, measurement over pins, dimension over pins, size between pins, between pins,
      over wires, measurement over wires, MdR]
    <member>.span: [span measurement, base tangent length, Wk, zahnweite]
    <member>.span_teeth: [teeth spanned, number of teeth spanned]
    <member>.tooth_thickness: [circular tooth thickness, circular thickness, normal tooth thickness, sn]
    <member>.upper_allowance: [Asne, Ase]
    <member>.lower_allowance: [Asni, Asi]
    <member>.thickness_tolerance: [tooth thickness tolerance]
    <member>.tip_chamfer: [hK, kopfkantenbruch]
    <member>.tool: [cutter, hob]
    <member>.accuracy: [quality]
    pinion.diameter_factor: [q, diameter quotient]
    gear.internal: [ring, ring gear, internal gear]

    <member>.material: [werkstoff]
    <member>.material.name: [designation]
    <member>.material.kind: [type, heat treatment, treatment]
    <member>.material.grade: [AGMA grade]
    <member>.material.iso_quality: [quality, material quality]
    <member>.material.hardness: [surface hardness, case hardness, flank hardness, "HB [HB]", "BHN [HB]", "HBW [HB]",
      "brinell [HB]", "brinell hardness [HB]", "HRC [HRC]", "HV [HV]"]
    <member>.material.tensile_strength: [UTS, Rm, Sut, tensile, ultimate strength, ultimate tensile strength]
    <member>.material.yield_strength: [yield, yield stress, yield point, proof stress, Sy, Re]
    <member>.material.elastic_modulus: [E, young's modulus, young modulus, modulus of elasticity, E modulus]
    <member>.material.poisson_ratio: [nu, poisson, poisson's ratio]
    <member>.material.allowable_stress: [allowable bending stress, allowable static stress, safe stress, static stress,
      sigma 0, max stress, maximum stress, permissible stress, working stress]
    <member>.material.sigma_Hlim: [SH limit, SHlim, sigma H limit, contact fatigue limit]
    <member>.material.sigma_Flim: [SF limit, SFlim, sigma F limit, bending fatigue limit]
    <member>.material.s_at: [St]
    <member>.material.s_ac: [Sc, allowable contact stress, allowable contact stress number, allowable surface stress]

    accuracy.agma_qv: &qv [Qv, AGMA quality, AGMA quality number, quality number, AGMA Q]
    accuracy.agma_av: &av [Av]
    accuracy.iso_grade: &iso [ISO, ISO 1328, ISO class, ISO accuracy]
    accuracy.din_grade: &din [DIN, DIN quality, DIN class, DIN 3962, DIN 3961]
    accuracy.jis_grade: &jis [JIS, JIS class]
    <member>.accuracy.agma_qv: *qv
    <member>.accuracy.agma_av: *av
    <member>.accuracy.iso_grade: *iso
    <member>.accuracy.din_grade: *din
    <member>.accuracy.jis_grade: *jis

    duty.power: [input power, motor power, transmitted power, rated power, nominal power, "hp [hp]", "horsepower [hp]",
      "kW [kW]", leistung]
    duty.torque: [input torque, motor torque, rated torque, nominal torque, drehmoment]
    duty.speed: [input speed, motor speed, rotational speed, "rpm [rpm]", "input rpm [rpm]", "motor rpm [rpm]", drehzahl,
      rack speed, pitch line speed, pitch line velocity]
    duty.peak_torque: [max torque, maximum torque, peak input torque, starting torque, spitzenmoment]
    duty.peak_factor: [peak load factor, peak torque factor]
    duty.spectrum: [load spectrum, duty cycle, bins, load cases, lastkollektiv]
    duty.output_torque: [load torque]
    duty.output_speed: ["output rpm [rpm]"]
    duty.tangential_force: [Ft, Wt, force, tangential load, transmitted load, rack force, feed force]
    duty.application_factor: [service factor, overload factor, KA, Ko, Cs, anwendungsfaktor]
    duty.life: [service life, design life, lifetime, required life, "cycles [cycles]", "load cycles [cycles]",
      "number of cycles [cycles]", "Lh [h]", lebensdauer]
    duty.hours_per_day: [daily hours, hours a day, hours/day, h/day]
    duty.temperature: [oil temperature, operating temperature, temp, oil temp, operating temp]
    duty.driver: [prime mover, power source, driving machine]
    duty.driven: [driven machine, driven equipment]
    lubricant.viscosity_40: ["ISO VG [mm2/s]", "VG [mm2/s]", "viscosity grade [mm2/s]", nu 40, grade]
    lubricant.type: [oil type, kind, base oil]
    mounting.enclosure: [housing]
    mounting.bearing_span: [span, bearing distance, bearing spacing]
    mounting.pinion_offset: [offset]

    required.bending: &bending [SF, SFmin, root, tooth root, bending safety, root safety]
    required.pitting: &pitting [SH, SHmin, contact, flank, surface, wear, pitting safety, contact safety]
    methods.<method>.required.bending: *bending
    methods.<method>.required.pitting: *pitting
