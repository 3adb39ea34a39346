# A list and named points, outside gears: compliance check examples/roller-shaft.yaml --rules examples/rules
format: 1
id: shaft-bearings
title: Ball bearings of a shaft under a varying load
summary: The basic rating life of two like bearings, with a radial load between them that changes in steps.
load: {inputs: [steps], value: F_max, rating: F_max}
not_assessed: [axial loads, lubrication, static safety]

sources:
  bearings:
    title: Elementary rating of rolling bearings
    short: Bearings
    known: unverified
    note: Recalled, for illustration.

inputs:
  l: {key: shaft.span, title: Bearing span, unit: mm}
  a: {key: shaft.load_at, title: Distance of the load from the left bearing, unit: mm, range: {min: 0}}
  C: {key: bearing.rating, title: Basic dynamic load rating, unit: N}
  steps:
    key: service.steps
    title: Load steps
    list:
      row: step
      one_of: [[force], [revolutions]]
      columns:
        force: {title: Radial load, unit: N, range: {min: 0}, is_load: true}
        revolutions: {title: Revolutions}

rules:
  j:
    title: Step
    index: {rows_of: steps, largest: F_j}
    source: &stated {design: as stated}
  F_j:
    title: Load in the step
    unit: N
    range: {min: 0}
    cell: {of: steps, row: j, column: force, blank: 0 N}
    source: *stated
  N_j:
    title: Revolutions in the step
    cell: {of: steps, row: j, column: revolutions, blank: "0"}
    source: *stated
  F_max: {title: Highest load, unit: N, maximum: {of: F_j, over: j}, source: *stated, result: true}

  side:
    title: Bearing
    choices: [left, right]
    index: {largest: D}
    source: &statics {bearings: a beam on two supports}
  P_j:
    title: Load on the bearing in the step
    unit: N
    range: {min: 0}
    source: *statics
    cases: [{when: side == "left", formula: F_j * (l - a) / l}, {formula: F_j * a / l}]
  D:
    title: Part of the bearing's life that is used
    range: {min: 0}
    sum: {of: N_j / 1e6 * (P_j / C) ** 3, over: j, table: [F_j, N_j, P_j]}
    source: &life {bearings: basic rating life}
  D_max:
    title: Part of the life that is used, in the worse bearing
    maximum: {of: D, over: side, table: [D]}
    source: *life
  C_req: {title: Load rating that is needed, unit: N, formula: C * D_max ** (1 / 3), source: *life}

checks:
  life:
    title: Rating life
    mode: fatigue
    demand: C_req
    capacity: C
    safety: S
    required: "1"
    source: *life
