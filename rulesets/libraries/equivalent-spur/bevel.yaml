# These hide the geometry's values of the same names, which are those of the outer end.
section: The bevel pair as spur gears
only: [bevel]
on_demand: true

scope:
  - when: geometry.b <= 0.35 * geometry.R_e
    else: A face of over 0.35 cone distances tapers too much to be rated at its middle. Narrow it.
    source: {convention: a little over the usual third of the cone distance}

rules:
  m_n:
    title: Module of the equivalent spur gears
    replaces: true
    role: geometry
    unit: mm
    formula: m_m
    assumed: The pair is rated as its equivalent spur gears at mid-face, in contact across the whole face.
    source: &equivalent {gears-slides: Equivalent straight spur gear}
  d:
    title: Pitch diameter of the equivalent spur gear
    replaces: true
    role: geometry
    each: member
    unit: mm
    formula: d_v
    source: *equivalent
  d_a:
    title: Tip diameter of the equivalent spur gear
    each: member
    unit: mm
    replaces: true
    formula: d_va
    source: *equivalent
  h_a:
    title: Addendum at mid-face
    replaces: true
    each: member
    unit: mm
    range: any
    formula: geometry.h_a * R_m / geometry.R_e
    source: *equivalent
  h:
    title: Whole depth at mid-face
    replaces: true
    each: member
    unit: mm
    formula: geometry.h * R_m / geometry.R_e
    source: *equivalent
  F_wt: {title: Tangential force at mid-face, unit: N, formula: F_t, source: *equivalent}
  placing:
    replaces: true
    title: Place of the gears on their shafts
    choices: [between-bearings, overhung]
    source: {convention: shafts that meet seldom leave room for both gears to be straddled}
    cases:
      - {when: stated(support) and support == "overhung", choice: overhung}
      - {when: stated(straddle) and straddle != "both", choice: overhung}
      - when: stated(pinion_offset) and stated(bearing_span) and pinion_offset >= bearing_span / 2
        choice: overhung
      - {when: stated(support) or stated(straddle), choice: between-bearings}
      - {choice: overhung, assumed: The pinion is overhung. State mounting.straddle or support if it is not.}
