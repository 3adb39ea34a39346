# How engineers head the columns of their own tables: by the symbols of ISO and AGMA, and in English or German.
# A heading may join any of a key's synonyms, a member's name, qualifiers and a unit, in any order. Spaces, underscores,
# umlauts and Greek letters make no difference. A symbol's letter case only chooses between its meanings.
synonyms:
  members:
    pinion: ["1", p, pinion, pin, in, input, driver, driving, small, gear 1, wheel 1, ritzel, rad 1, kleinrad, an, antrieb,
      antriebs, eingang, eingangs, treibend, sun, sonne, worm, schnecke, schnecken]
    gear: ["2", g, w, gear, wheel, out, output, driven, large, bull gear, gear 2, wheel 2, rad, rad 2, großrad, ab, abtrieb,
      abtriebs, ausgang, ausgangs, getrieben, gegenrad, ring, hohlrad, worm wheel, worm gear, schneckenrad]
  member_of: {duty.power: pinion, duty.torque: pinion, duty.speed: pinion}
  only_with:
    pinion.diameter_factor: {mesh.type: worm}
  qualifiers: [nominal, nom, rated, design, normal, norm, net, effective, eff, total, max, maximum, min, minimum, required,
    req, reqd, target, desired, actual, mean, average, avg, peak, continuous, installed, absorbed, applied, motor, engine,
    shaft, input, drive, transmitted, operating, working, running, common, value, number of, num of, no of, nr of, of, the,
    at, "on", der, des, vom, am, anzahl, nenn, soll, ist, betriebs, mindest, maximal, maximale, maximales, erf,
    erforderliche, gefordert, geforderte, gemeinsame, wellen, dauer, auslegungs]
  unrelated: [bin, fan, tab, man, EAN, rep, zip, "no", nr]

  keys:
    sun.teeth: [zs, z sun, sun teeth, teeth sun, z sonne]
    planet.teeth: [zp, z planet, planet teeth, teeth planet]
    ring.teeth: [zr, z ring, ring teeth, teeth ring, z hohlrad]
    planetary.planets: [planets, Np, planet count, planeten]
    duty.power: [P, PN, Pnenn, Pmot, Pm, H, Pwr, kW, hp, bhp, PS, power, "horsepower [hp]", motor rating, power rating,
      drive rating, "rating kW [kW]", "rating hp [hp]", "motor size kW [kW]", "motor size hp [hp]", "kilowatts [kW]", load,
      motor output, leistung, last, belastung]
    duty.torque: [T, TN, Tnenn, M, Mt, Md, Mn, MN, Nm, Tq, Trq, torq, torque, torque rating, load, moment, drehmoment,
      torsionsmoment, last, belastung]
    duty.speed: [n, nN, nnenn, nmot, "omega [rad/s]", "angular velocity [rad/s]", "angular speed [rad/s]", rpm, rev/min, r/min,
      U/min, 1/min, min-1, Upm, revs, speed, rotational speed, rotation speed, speed of rotation, drehzahl,
      "winkelgeschwindigkeit [rad/s]"]
    duty.life: [L, "Lh [h]", L10, "L10h [h]", H, "NL [cycles]", life, lifetime, service life, hours, hrs, cycles,
      "load cycles [cycles]", "stress cycles [cycles]", lebensdauer, sollebensdauer, "stunden [h]", "lastwechsel [cycles]",
      "lastspiele [cycles]", "lastspielzahl [cycles]", "lastwechselzahl [cycles]", "zyklen [cycles]"]
    duty.reliability: [R, reliability, zuverlässigkeit, überlebenswahrscheinlichkeit]
    duty.temperature: [theta, theta oil, T oil, temp, temperature, oil temp, oil temperature, sump temperature, temperatur,
      öltemperatur]
    duty.hours_per_day: ["h/day [h]", "h/d [h]", "hrs/day [h]", "hours per day [h]", "hours/day [h]", "daily hours [h]",
      "stunden pro tag [h]", "h/tag [h]"]
    duty.driver: [driving machine, prime mover, power source, driver class, antriebsmaschine, kraftmaschine]
    duty.driven: [driven machine, driven equipment, driven class, shock, shock class, shock load, load class,
      load classification, arbeitsmaschine, getriebene maschine, belastungsart]

    <member>.teeth: [z, zz, N, NT, NoT, T, teeth, tooth, tooth count, teeth count, tooth number, teeth number, tooth no,
      teeth no, no teeth, num teeth, number teeth, count of teeth, zähne, zähnezahl, zahnzahl, zähneanzahl]
    pinion.teeth: [pinion, ritzel, starts, threads, gangzahl]
    gear.teeth: [wheel, rad]
    mesh.module: [m, mn, mx, met, me, mod, module, modul, modulus, axial module, outer module, outer transverse module,
      gear module, tooth size, axialmodul]
    mesh.diametral_pitch: ["P [/in]", "Pd [/in]", "Pn [/in]", "Pnd [/in]", DP, "NDP [/in]", "pitch [/in]",
      "diametral pitch [/in]", "diametrical pitch [/in]", "diam pitch [/in]", "dia pitch [/in]"]
    mesh.face_width: [b, bw, F, FW, W, width, face, face width, gear width, tooth width, teeth width, thickness, breite,
      zahnbreite, radbreite, verzahnungsbreite]
    <member>.face_width: [b, F, FW, width, face, face width, tooth width, breite, zahnbreite]
    mesh.face_width_modules: [psi m, b/m, b/mn, F/m, width factor, face width factor, breitenverhältnis]
    mesh.pressure_angle: [alpha, alpha n, alpha 0, alfa, alfn, phi, phi n, PA, NPA, pressure, pressure angle, pressure ang,
      press angle, eingriffswinkel]
    mesh.helix_angle: [beta, beta 0, psi, HA, helix, helix angle, helix ang, helical angle, schrägungswinkel, schrägwinkel,
      schrägung]
    mesh.centre_distance: [a, aw, C, Cr, CD, centre, centres, centre distance, centre dist, ctr dist, ctr distance, ctrs,
      axis distance, achsabstand, achsenabstand]
    mesh.driver: [driving member]
    mesh.shaft_angle: [Sigma, shaft angle, achswinkel, achsenwinkel]
    <member>.profile_shift: [x, xn, xE, shift, profile shift, rack shift, shift coefficient, shift coeff, shift coef,
      shift factor, profile shift coefficient, profile shift coeff, profile shift coef, profile shift factor,
      addendum modification, addendum modification coefficient, addendum modification coeff, addendum modification factor,
      addendum mod, add mod, add mod coefficient, add mod coeff, correction, profile correction, profilverschiebung,
      profilverschiebungsfaktor]
    <member>.tip_diameter: [da, Do, OD, tip diameter, tip dia, outside diameter, outside dia, outer diameter,
      kopfkreis, kopfkreisdurchmesser, außendurchmesser]
    <member>.tooth_thinning: [As, Asn, delta s, delta sn, thinning, tooth thinning, tooth thickness allowance,
      zahndickenabmaß]
    <member>.upper_allowance: [Ase, Asne, upper allowance]
    <member>.lower_allowance: [Asi, Asni, lower allowance]
    <member>.tooth_thickness: [sn, tooth thickness, circular thickness, zahndicke]
    <member>.span: [Wk, span measurement, base tangent length, zahnweite]
    <member>.size_over_balls: [MdK, over balls, measurement over balls, kugelmaß]
    <member>.size_over_pins: [MdR, over pins, measurement over pins, rollenmaß]
    <member>.tip_chamfer: [hK, tip chamfer, kopfkantenbruch]
    <member>.tip_relief: [Ca, tip relief, kopfrücknahme]
    <member>.rim_inner_diameter: [di, bore, inner diameter, innendurchmesser, bohrung]
    <member>.flank_rz: [Rz, RzH, roughness, surface roughness, flank roughness, surface finish, rautiefe, rauheit]
    <member>.flank_ra: [Ra, roughness, surface roughness, flank roughness, surface finish, mittenrauwert, rauheit]
    <member>.root_rz: [RzF, root roughness, fußrauheit]
    <member>.material: [material, matl, material name, material grade, steel grade, werkstoff]
    <member>.material.kind: [heat treatment, material kind, material type, wärmebehandlung, werkstoffart]
    <member>.material.iso_quality: [material quality, werkstoffqualität]
    <member>.material.hardness: [HB, HBW, BHN, HRC, HV, hardness, "brinell [HB]", "rockwell [HRC]", "rockwell C [HRC]",
      "vickers [HV]", surface hardness, flank hardness, case hardness, härte, oberflächenhärte, flankenhärte, randhärte,
      "brinellhärte [HB]", "rockwellhärte [HRC]", "vickershärte [HV]"]
    <member>.material.core_hardness: [core hardness, "core HB [HB]", "core HRC [HRC]", kernhärte]
    <member>.material.tensile_strength: [Rm, Sut, Su, UTS, sigma B, tensile, tensile strength, ultimate strength,
      ultimate tensile strength, zugfestigkeit]
    <member>.material.yield_strength: [Re, ReH, Rp, Rp0.2, Sy, sigma S, yield, yield strength, yield stress, streckgrenze,
      dehngrenze]
    <member>.material.elastic_modulus: [E, E modul, E modulus, young's modulus, elastic modulus, modulus of elasticity,
      elastizitätsmodul]
    <member>.material.poisson_ratio: [poisson, poisson ratio, poisson's ratio, querkontraktionszahl, poissonzahl]
    pinion.diameter_factor: [q, diameter factor, diameter quotient, formzahl]

    accuracy.iso_grade: [Q, A, grade, quality, quality no, quality class, accuracy, ISO grade, ISO quality, ISO class,
      ISO 1328, accuracy grade, accuracy class, quality grade, tolerance class, tolerance grade, qualität,
      verzahnungsqualität, genauigkeit, toleranzklasse]
    accuracy.din_grade: [DIN quality, DIN grade, DIN class, DIN qualität]
    accuracy.jis_grade: [JIS grade, JIS class, JIS quality]
    accuracy.agma_qv: [Q, Qv, grade, accuracy, quality, quality no, quality number, quality class, AGMA quality, AGMA quality no,
      AGMA quality number, AGMA Q, AGMA Qv, AGMA class]
    accuracy.agma_av: [Av, AGMA Av, AGMA accuracy]
    accuracy.single_pitch_deviation: [fpt, fp, pitch error, pitch deviation, single pitch deviation, teilungsabweichung]
    lubricant.viscosity_40: [nu, nu 40, v40, VG, ISO VG, viscosity, viscosity 40, oil viscosity, kinematic viscosity,
      oil, oil grade, lubricant, viskosität, ölviskosität]
    lubricant.viscosity_100: [nu 100, v100, viscosity 100]
    lubricant.temperature: [theta oil, T oil, oil temp, oil temperature, sump temperature, öltemperatur]
    lubricant.fzg_stage: [FZG, FZG stage, load stage, scuffing stage, kraftstufe]
    lubricant.micropitting_stage: [GFT, micropitting stage, load stage, kraftstufe]
    mounting.bearing_span: [l, S, span, bearing span, bearing distance, lagerabstand]
    mounting.pinion_offset: [s, S1, offset, pinion offset, außermittigkeit]
    mounting.shaft_diameter: [dsh, shaft diameter, shaft dia, wellendurchmesser]

    duty.application_factor: [KA, Ka, Ko, Cs, SF, application factor, service factor, overload factor, shock factor,
      anwendungsfaktor, betriebsfaktor, stoßfaktor]

  derived:
    the gear ratio:
      words: [i, u, mG, ratio, gear ratio, speed ratio, reduction, reduction ratio, transmission ratio, übersetzung,
        untersetzung, übersetzungsverhältnis, zähnezahlverhältnis]
      instead_of: [gear.teeth]
    the power at the gear:
      words: [P, Pwr, kW, hp, PS, power, horsepower, leistung]
      member: gear
      unit: kW
      instead_of: [duty.power, duty.torque]
    the torque on the gear:
      words: [T, TN, M, Mt, Md, Mn, Nm, Tq, Trq, torque, moment, drehmoment]
      member: gear
      unit: N*m
      key: duty.output_torque
      instead_of: [duty.output_torque, duty.torque, duty.power]
    the speed of the gear:
      words: [n, omega, rpm, rev/min, U/min, 1/min, min-1, speed, rotational speed, drehzahl]
      member: gear
      unit: rpm
      key: duty.output_speed
      instead_of: [duty.output_speed, duty.speed]
    the tangential force:
      words: [Ft, Fu, Wt, load, tangential load, tangential force, tooth load, tooth force, transmitted load, rack force,
        feed force, umfangskraft, tangentialkraft, vorschubkraft]
      unit: N
      key: duty.tangential_force
      instead_of: [duty.tangential_force, duty.torque, duty.power]
    the pitch line velocity:
      words: [vt, PLV, pitch line velocity, pitch line speed, rack speed, umfangsgeschwindigkeit]
      unit: m/s
      key: duty.speed
      instead_of: [duty.speed]
    the circular pitch:
      words: [CP, pitch, circular pitch, circ pitch, teilung]
      unit: mm
      key: mesh.circular_pitch
      instead_of: [mesh.module, mesh.diametral_pitch, mesh.circular_pitch]
    the transverse module:
      words: [mt, transverse module, stirnmodul]
      unit: mm
      instead_of: [mesh.module, mesh.diametral_pitch]
    the transverse or the working pressure angle:
      words: [alpha t, alpha w, alpha wt, phi t, pressure angle alpha t, pressure angle alpha wt, transverse pressure angle,
        working pressure angle, operating pressure angle, stirneingriffswinkel, betriebseingriffswinkel]
      unit: deg
      instead_of: [mesh.pressure_angle]
    a pitch diameter:
      words: [d1, d2, dp, PD, PCD, pitch diameter, pitch dia, pitch circle diameter, reference diameter, teilkreis,
        teilkreisdurchmesser]
      unit: mm
      instead_of: [mesh.module, mesh.diametral_pitch, pinion.teeth, gear.teeth, pinion.pitch_diameter]
    the backlash of the pair:
      words: [jn, jt, backlash, flankenspiel]
      unit: mm
      key: mesh.backlash
      instead_of: [mesh.backlash, pinion.tooth_thinning, gear.tooth_thinning]

  usual:
    duty.power: {kW: {max: 50000}, hp: {max: 50000}}
    duty.torque: {N*m: {}, lbf*in: {}, lbf*ft: {}}
    duty.speed: {rpm: {}}
    duty.life: {h: {max: 500000}, cycles: {min: 100000}}
    duty.temperature: &warm {degC: {min: -60, max: 130}, degF: {min: 60, max: 400}}
    lubricant.temperature: *warm
    duty.hours_per_day: {h: {max: 24}}
    <member>.teeth: {"-": {min: 1, max: 1000, whole: true}}
    mesh.module: {mm: {max: 60}}
    mesh.diametral_pitch: {/in: {max: 200}}
    mesh.face_width: &length {mm: {min: 5}, in: {max: 40}}
    <member>.face_width: *length
    mesh.centre_distance: &distance {mm: {min: 15}, in: {max: 200}}
    <member>.tip_diameter: *distance
    <member>.rim_inner_diameter: *length
    mounting.bearing_span: *distance
    mounting.pinion_offset: *length
    mounting.shaft_diameter: *length
    mesh.pressure_angle: &angle {deg: {min: 0}}
    mesh.helix_angle: *angle
    mesh.shaft_angle: *angle
    <member>.tooth_thinning: &deviation {um: {min: 1}, mm: {min: 0, below: 2}, in: {min: 0, max: 0.05}}
    <member>.tip_relief: *deviation
    accuracy.single_pitch_deviation: *deviation
    <member>.flank_ra: {um: {max: 13}, uin: {min: 8}}
    <member>.flank_rz: &peak_to_valley {um: {max: 100}, uin: {min: 40}}
    <member>.root_rz: *peak_to_valley
    <member>.material.hardness: {HB: {min: 70, max: 500}, HRC: {max: 70}, HV: {min: 400}}
    <member>.material.core_hardness: {HB: {min: 70}, HRC: {max: 70}}
    <member>.material.tensile_strength: &strength {MPa: {min: 100, max: 2500}, ksi: {max: 300}, psi: {min: 5000}}
    <member>.material.yield_strength: *strength
    <member>.material.elastic_modulus: {MPa: {min: 1000, max: 700000}, GPa: {max: 700}, psi: {min: 300000}, Mpsi: {max: 40}}
    accuracy.iso_grade: {"-": {min: 0, max: 12}}
    accuracy.agma_qv: {"-": {min: 3, max: 15}}

  identifying: [geometry.z.pinion, geometry.z.gear, geometry.m_n, geometry.m_x, geometry.b, geometry.P,
    geometry.T.pinion, geometry.n.pinion]
