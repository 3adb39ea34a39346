section: Pitting safety on load

rules:
  S_H_load:
    title: Pitting safety factor on load
    when: not stated(spectrum) or load_basis != "spectrum"
    each: member
    source: {shigley: safety factors}
    cases:
      - {when: crowning == "crowned", formula: S_H ** 3}
      - formula: S_H ** 2

advisories:
  pitting_reserve:
    title: No minimum pitting safety specified
    each: member
    when: >-
      stated(required_bending) and not stated(required_pitting) and (not stated(spectrum) or load_basis != "spectrum")
      and S_H >= 1
    holds: S_H_load >= 1.5
    else: >-
      The pitting safety factor is {S_H} ({S_H_load} on load). A minimum was specified for bending but not for pitting,
      so 1.0 was used.
    hint: State required.pitting too.
    source: {convention: "a reserve of 1.5 on load, as is usual in bending"}
