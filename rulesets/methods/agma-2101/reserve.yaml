section: Reserve in load

rules:
  S_H_load:
    title: Safety against pitting as a ratio of loads, like that in bending
    each: member
    source: {shigley: safety factors}
    cases:
      - {when: crowned, formula: S_H ** 3}
      - formula: S_H ** 2

advisories:
  pitting_reserve:
    title: Reserve against pitting
    each: member
    when: not stated(required_pitting) and S_H >= 1
    holds: S_H_load >= 1.5
    else: The reserve in load is {S_H_load}, less than the 1.5 usual in bending. Set required.pitting to suit.
    source: {convention: the reserve that Ou asks for in bending}
