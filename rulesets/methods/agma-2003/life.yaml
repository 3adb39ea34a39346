section: Life

options:
  life_curve:
    title: Bending life curve at high cycles
    choices: [general, critical]
    default: general
    reason: The upper curve, for general service. Where failure is critical, choose the lower.

rules:
  Y_N:
    title: Life factor for bending
    role: life
    curve: {against: N, from: 1e2, to: 1e10, logarithmic: true}
    each: member
    source: {agma-2003: stress cycle factor for bending}
    valid: &chart-end
      - when: N <= 1e10
        else: The curves end at 1e10 cycles, and duty.life comes to {N}.
        source: {recalled: end of the life charts}
    cases:
      - {when: N > 3e6 and life_curve == "general", formula: 1.3558 * N ** -0.0178}
      - {when: N > 3e6, formula: 1.6831 * N ** -0.0323}
      - when: kind != "carburized-steel"
        formula: 1.04
        assumed: The curve for a short life is that of carburized steel, so no more is taken than at 3e6 cycles.
      - {when: N < 1e3, formula: 2.7}
      - formula: 6.1514 * N ** -0.1192
  Z_N:
    title: Life factor for pitting
    role: life
    curve: {against: N, from: 1e2, to: 1e10, logarithmic: true}
    each: member
    source: {agma-2003: stress cycle factor for pitting}
    valid: *chart-end
    cases:
      - {when: N < 1e4, formula: 2}
      - formula: 3.4822 * N ** -0.0602

advisories:
  short_life:
    title: Very short life
    each: member
    holds: N >= 1e4
    else: At {N} the fatigue strength may exceed the yield strength, which is not assessed. Check it separately.
    source: {convention: life factors for few cycles are large}
