section: Damage and attainable life

rules:
  t_L:
    title: Required life in hours
    on_demand: true
    unit: h
    range: {min: 0}
    fixed: true
    source: {derived: revolutions in the required life}
    cases:
      - {when: stated(spectrum), formula: t_spec}
      - {when: stated(life_hours), formula: life_hours, source: {design: as stated}}
      - {when: n.pinion > 0, formula: N.pinion / (n.pinion * contacts.pinion)}
      - formula: 0 h
  U_H:
    title: Damage sum of the flank
    help: At the required safety. 1 is the whole life.
    when: flank_curve == "published"
    each: member
    range: {min: 0}
    fixed: true
    source: {derived: Miner's rule}
    cases:
      - when: stated(spectrum)
        sum:
          of: D_Hi
          over: bin
          where: N_1i > 0
          table: [N_i, Z_Nreq_i, N_fH_i, D_Hi]
          chart: {curve: [Z_NT, Z_N], along: N_i, level: Z_Nreq_i}
      - formula: D_H
  L_H:
    title: Attainable life of the flank
    help: At the required safety. Without damage the life is not limited, and has no value.
    result: true
    when: flank_curve == "published" and U_H > 0 and t_L > 0
    each: member
    unit: h
    fixed: true
    formula: t_L / U_H
    source: {derived: Miner's rule}
  U_F:
    title: Damage sum of the tooth root
    help: At the required safety. 1 is the whole life.
    when: root_curve == "published"
    each: member
    range: {min: 0}
    fixed: true
    source: {derived: Miner's rule}
    cases:
      - when: stated(spectrum)
        sum:
          of: D_Fi
          over: bin
          where: N_1i > 0
          table: [N_i, Y_Nreq_i, N_fF_i, D_Fi]
          chart: {curve: [Y_NT, Y_N], along: N_i, level: Y_Nreq_i}
      - formula: D_F
  L_F:
    title: Attainable life of the tooth root
    help: At the required safety. Without damage the life is not limited, and has no value.
    result: true
    when: root_curve == "published" and U_F > 0 and t_L > 0
    each: member
    unit: h
    fixed: true
    formula: t_L / U_F
    source: {derived: Miner's rule}

advisories:
  unused_application_factor:
    title: Application factor with a load spectrum
    when: stated(spectrum) and load_basis == "spectrum"
    holds: not (stated(application_factor) or stated(driver) or stated(driven))
    else: >-
      The spectrum takes the place of the application factor, which is not applied to its bins. Confirm that they
      include the shocks of the machines.
    source: {iso-6336-6: the application factor is 1 in each bin}
  nominal_load_too:
    title: Nominal load beside a load spectrum
    when: stated(spectrum) and load_basis == "nominal-and-spectrum"
    holds: >-
      (S_H.pinion >= required_pitting and S_H.gear >= required_pitting and S_F.pinion >= required_bending
      and S_F.gear >= required_bending) or U_H.pinion > 1 or U_H.gear > 1 or U_F.pinion > 1 or U_F.gear > 1
    else: The teeth bear the spectrum, but not the nominal load for the whole life, which is rated too.
    hint: Leave out duty.torque or duty.power to have the spectrum alone decide.
    source: {convention: every load that is specified is rated}
