# How engineers head the columns of their own tables: by the symbols of ISO and AGMA, and in English or German.
# Letter case, spaces, underscores, umlauts and Greek letters make no difference, and a unit may follow.
format: 1
id: synonyms
kind: library
title: Usual symbols and words for the inputs

synonyms:
  members:
    pinion: ["1", p, pinion, pin, in, input, driver, driving, small, gear 1, ritzel, rad 1, an, antrieb, sun, worm,
      schnecke]
    gear: ["2", g, w, gear, wheel, out, output, driven, large, gear 2, rad, rad 2, ab, abtrieb, gegenrad, ring, hohlrad,
      schneckenrad]
  qualifiers: [nominal, nom, rated, design, normal, net, effective, eff, total, max, min, required, motor, input, drive,
    transmitted, operating, working, common, number, num, "no", nr, of, the, der, des, vom, anzahl, nenn]

  keys:
    <member>.teeth: [z, zz, N, NT, teeth, tooth, tooth count, teeth count, tooth number, n teeth, count of teeth, zähne,
      zähnezahl, zahnzahl, zähneanzahl]
    pinion.teeth: [pinion, ritzel, starts, threads, worm starts, gangzahl, T1, Tp, T pinion]
    gear.teeth: [wheel, rad, T2, Tg, T gear]
    mesh.module: [m, mn, mt, mx, met, me, mod, module, modul, modulus, transverse module, axial module, outer module,
      gear module, tooth size, normalmodul, stirnmodul, axialmodul]
    mesh.diametral_pitch: [P, Pd, Pn, Pnd, DP, NDP, pitch, diametral pitch, diametrical pitch, diam pitch]
    mesh.face_width: [b, bw, F, FW, W, width, face, face width, tooth width, teeth width, thickness, breite, zahnbreite,
      radbreite, gemeinsame zahnbreite]
    <member>.face_width: [b, F, FW, width, face, face width, tooth width, breite, zahnbreite]
    mesh.face_width_modules: [psi m, b/m, b/mn, F/m, width factor, face width factor, breitenverhältnis]
    mesh.pressure_angle: [alpha, alpha n, alpha 0, alfa, alfn, phi, phi n, PA, NPA, pressure, pressure angle,
      press angle, eingriffswinkel, normaleingriffswinkel]
    mesh.helix_angle: [beta, beta 0, psi, HA, helix, helix angle, helical angle, schrägungswinkel, schrägung]
    mesh.centre_distance: [a, aw, C, Cr, CD, centre, centres, centre distance, centre dist, axis distance, achsabstand]
    mesh.shaft_angle: [Sigma, shaft angle, achswinkel, achsenwinkel]
    <member>.profile_shift: [x, xn, shift, profile shift, shift coefficient, profile shift coefficient,
      profile shift factor, addendum modification, addendum modification coefficient, correction, profilverschiebung,
      profilverschiebungsfaktor]
    <member>.tip_diameter: [da, Do, OD, tip diameter, tip dia, outside diameter, outside dia, outer diameter,
      kopfkreis, kopfkreisdurchmesser]
    <member>.tooth_thinning: [As, Asn, Ase, Asne, delta s, delta sn, thinning, tooth thinning, backlash,
      tooth thickness allowance, zahndickenabmaß, flankenspiel]
    <member>.tip_relief: [Ca, tip relief, kopfrücknahme]
    <member>.rim_inner_diameter: [di, bore, inner diameter, innendurchmesser, bohrung]
    <member>.flank_rz: [Rz, RzH, roughness, rautiefe, rauheit]
    <member>.flank_ra: [Ra, roughness, mittenrauwert, rauheit]
    <member>.material.hardness: [HB, HBW, BHN, HRC, HV, hardness, brinell, rockwell, surface hardness, härte,
      oberflächenhärte]
    <member>.material.tensile_strength: [Rm, Sut, UTS, sigma B, tensile strength, zugfestigkeit]
    <member>.material.yield_strength: [Re, Rp, Rp0.2, Sy, sigma S, yield, yield strength, streckgrenze]
    <member>.material.elastic_modulus: [E, E modul, young's modulus, elastic modulus, modulus of elasticity,
      elastizitätsmodul]
    pinion.diameter_factor: [q, diameter factor, diameter quotient, formzahl]

    duty.power: [P, P1, Pin, PN, H, Pwr, kW, hp, bhp, power, horsepower, power 1, pinion power, load, leistung,
      nennleistung, motorleistung, antriebsleistung, eingangsleistung]
    duty.torque: [T, T1, Tp, Tin, TN, M, M1, Mt, Mt1, Md, Md1, Nm, Tq, torque, torque 1, torque in, pinion torque,
      torque pinion, load, moment, drehmoment, drehmoment 1, nenndrehmoment, nennmoment, antriebsmoment,
      eingangsdrehmoment, ritzeldrehmoment, ritzelmoment]
    duty.speed: [n, n1, np, nin, omega, omega 1, rpm, rpm 1, rpm in, speed, speed 1, speed in, pinion speed, pinion rpm,
      speed pinion, rotational speed, shaft speed, drehzahl, drehzahl 1, nenndrehzahl, motordrehzahl, antriebsdrehzahl,
      eingangsdrehzahl, ritzeldrehzahl, U/min]
    duty.life: [L, Lh, H, NL, nL, life, lifetime, service life, life hours, hours, cycles, load cycles, lebensdauer,
      betriebsstunden, lastwechsel, lastspielzahl, lastwechselzahl]
    duty.reliability: [R, reliability, zuverlässigkeit, überlebenswahrscheinlichkeit]
    duty.temperature: [theta, theta oil, temp, temperature, oil temp, oil temperature, temperatur, öltemperatur]
    duty.hours_per_day: [h/day, hours per day, hours/day, stunden pro tag]

    accuracy.iso_grade: [Q, A, grade, quality, accuracy, ISO grade, ISO quality, accuracy grade, quality grade,
      tolerance class, DIN quality, qualität, verzahnungsqualität, toleranzklasse]
    accuracy.agma_qv: [Q, Qv, quality, AGMA quality, AGMA Q, AGMA class]
    accuracy.agma_av: [Av, AGMA accuracy]
    accuracy.single_pitch_deviation: [fpt, fp, pitch error, pitch deviation, teilungsabweichung]
    lubricant.viscosity_40: [nu, nu 40, v40, VG, ISO VG, viscosity, oil viscosity, viskosität, nennviskosität]
    mounting.bearing_span: [l, S, span, bearing span, bearing distance, lagerabstand]
    mounting.pinion_offset: [s, S1, offset, pinion offset, außermittigkeit]
    mounting.shaft_diameter: [dsh, shaft diameter, shaft dia, wellendurchmesser]

    methods.iso-6336.given.K_A: &application [KA, Ko, Cs, application factor, service factor, overload factor,
      anwendungsfaktor, betriebsfaktor]
    methods.iso-6336-2006.given.K_A: *application
    methods.z-factor.given.K_A: *application
    methods.agma-2101.given.K_o: *application
    methods.agma-2003.given.K_o: *application
    methods.agma-6034.given.K_o: *application
    methods.agma-classic.given.K_a: *application
    methods.lewis.given.C_s: *application

  identifying: [geometry.z.pinion, geometry.z.gear, geometry.m_n, geometry.m_x, geometry.b, geometry.P,
    geometry.T.pinion, geometry.n.pinion]
