section: Load spectrum
on_demand: true

rules:
  n_least:
    title: Lowest pinion speed of a loaded bin
    symbol: n_1_min
    unit: rpm
    range: {min: 0}
    fixed: true
    minimum: {of: n_1i, over: bin, where: T_1i > 0}
    source: &no-sum {iso-6336-6: micropitting has no damage sum}
  n_covered:
    title: Lowest pinion speed that the rating covers
    symbol: n_1_min
    unit: rpm
    range: {min: 0}
    fixed: true
    formula: n_least
    valid:
      - when: n_least >= n.pinion
        else: >-
          Micropitting has no damage sum, and the film is thinner in bins that are slower than the one with the highest
          torque. State the duty.torque and duty.speed at which the pair runs for long.
    source: *no-sum

requirements:
  bins_covered:
    title: No bin slower than the rated one
    when: load_basis == "spectrum"
    holds: n_covered >= n.pinion
    else: A bin is slower than the one that is rated.
    source: *no-sum

advisories:
  harder_bins:
    title: Load spectrum not rated for micropitting
    when: stated(spectrum)
    holds: T_0max <= K_A * T_0 and n_least >= n.pinion
    else: >-
      Micropitting is rated at an input torque of {T_0} times K_A = {K_A}, and at a pinion speed of {n.pinion}. The film is
      thinner in bins of the spectrum, which goes up to {T_0max} and down to {n_least}.
    hint: State the duty.torque and duty.speed at which the pair runs for long.
    source: *no-sum
