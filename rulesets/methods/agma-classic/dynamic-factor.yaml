section: Dynamic factor

rules:
  Q_v:
    title: Quality number
    range: {whole: true}
    cases:
      - {when: stated(agma_qv), formula: agma_qv, source: {design: as stated}}
      - formula: min(11, 17 - A_coarsest)
        assumed: Taken from the stated accuracy, and no finer than the curves go. State accuracy.agma_qv to set it.
        source: {convention: Qv has the dynamic factor of the accuracy number 17 − Qv}
  B:
    title: Exponent of the dynamic factor
    formula: (12 - Q_v) ** (2 / 3) / 4
    valid:
      - when: Q_v >= 6
        else: The curves start at Qv 6, and the accuracy counts as Qv {Q_v}. Choose a finer one.
      - when: Q_v <= 11
        else: The curves end at Qv 11, and accuracy.agma_qv is {Q_v}. State 11 to rate these gears as that.
    source: &dynamic {pancholi: Dynamic Factor}
  A:
    title: Constant of the dynamic factor
    formula: 50 + 56 * (1 - B)
    source: *dynamic
  v_max:
    title: Greatest speed for this accuracy
    unit: m/s
    formula: (A + Q_v - 3) ** 2 * 1 ft/min
    source: *dynamic
    erratum: Pancholi prints one speed limit under the US and the SI formula. It is in ft/min.
  K_v:
    title: Dynamic factor, which divides the load
    role: dynamics
    curve: {against: v_w, from: 0, to: v_max}
    range: {max: 1}
    formula: (A / (A + sqrt(v_w))) ** B
    empirical: {v_w: ft/min}
    valid:
      - when: v_w <= v_max
        else: "{v_w} is above the {v_max} that quality Qv {Q_v} allows. Choose a finer accuracy."
    source: *dynamic
