format: 1
id: oil
kind: library
title: The oil at its running temperature
summary: Viscosity, density and the lubricant factor, for the methods that rate friction, scuffing and the oil film.
extends: [inputs]
files: [sources.yaml, viscosity.yaml, friction-factor.yaml]

scope:
  - when: not stated(oil_type) or oil_type not in ["grease", "dry"]
    else: Only oil lubrication is covered, and lubricant.type is {oil_type}.

alternatives:
  other_base_oil: {input: oil_type, better: [pao]}
  other_viscosity_index:
    input: viscosity_100
    assumed: {formula: nu_100}
    better: [{formula: 1.1 * nu_100}]
    worse: [{formula: 0.9 * nu_100}]

provisional:
  warm_oil:
    input: lubricant_temperature
    when: not stated(temperature)
    value: 70 degC
    stands_for: the sump of an industrial gear unit
