section: Contact strength
on_demand: true

options:
  some_pitting:
    title: A certain amount of pitting is allowed
    flag: true
    default: false
    reason: No pitting is allowed.

tables:
  flank_life: &curve
    title: Life factor for pitting, steel that is not nitrided, pearlitic and malleable iron
    source: {iso-6336: life factor for pitting, recalled: the level curve}
    rows: {title: Load cycles, unit: cycles, match: log-log, holds: [below, above]}
    columns: {title: Curve, keys: [declining, level]}
    cells: {1e5: [1.6, 1.6], 5e7: [1, 1], 1e10: [0.85, 1]}
  flank_life_with_pitting:
    <<: *curve
    title: Life factor for pitting of the same, with some pitting allowed
    cells: {6e5: [1.6, 1.6], 1e7: [1.3, 1.3], 1e9: [1, 1], 1e10: [0.85, 1]}
  flank_life_brittle:
    <<: *curve
    title: Life factor for pitting, nitrided steel, grey and ferritic iron
    cells: {1e5: [1.3, 1.3], 2e6: [1, 1], 1e10: [0.85, 1]}
  flank_life_nitrocarburized:
    <<: *curve
    title: Life factor for pitting, nitrocarburized steel
    cells: {1e5: [1.1, 1.1], 2e6: [1, 1], 1e10: [0.85, 1]}

rules:
  Z_NT:
    title: Life factor for pitting
    role: life
    curve: {against: N, from: 1e2, to: 1e10, logarithmic: true}
    each: member
    cases:
      - when: group in ["nitrided", "cast-iron"]
        lookup: {table: flank_life_brittle, row: N, column: long_life}
      - when: group == "nitrocarburized"
        lookup: {table: flank_life_nitrocarburized, row: N, column: long_life}
      - when: some_pitting
        lookup: {table: flank_life_with_pitting, row: N, column: long_life}
      - lookup: {table: flank_life, row: N, column: long_life}
  t_H:
    title: Place between static load, 0, and long life, 1
    each: member
    range: {min: 0, max: 1}
    source: {iso-6336: permissible contact stress for limited life}
    cases:
      - {when: Z_NT <= 1, formula: 1}
      - formula: max(0, 1 - ln(Z_NT) / ln(Z_NT0))
