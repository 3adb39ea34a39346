section: Damage at one load
on_demand: true

rules:
  D_H:
    title: Damage to the flank
    each: member
    range: {min: 0}
    fixed: true
    jump: A stress below the end of the life curve does no damage.
    source: {derived: Miner's rule}
    valid:
      - when: Z_Nreq <= 1 or required_pitting * sigma_H <= sigma_HGstat
        else: >-
          With the required safety, the stress of {sigma_H} is above the top of the life curve, {sigma_HGstat}.
    cases:
      - {when: Z_Nreq <= Z_Nend, formula: 0}
      - formula: N / N_fH
  D_F:
    title: Damage to the tooth root
    each: member
    range: {min: 0}
    fixed: true
    jump: A stress below the end of the life curve does no damage.
    source: {derived: Miner's rule}
    valid:
      - when: Y_Nreq <= 1 or required_bending * sigma_F <= sigma_FGstat
        else: >-
          With the required safety, the stress of {sigma_F} is above the top of the life curve, {sigma_FGstat}.
    cases:
      - {when: Y_Nreq <= Y_Nend, formula: 0}
      - formula: N / N_fF
