format: 1
id: scuffing-common
kind: library
title: Rules shared by the two methods for scuffing
extends: [lubricated-flanks]
files: [heat.yaml, welding.yaml, other-loads.yaml]

inputs:
  fzg_stage:
    key: lubricant.fzg_stage
    title: Failure load stage, FZG A/8.3/90
    help: >-
      The stage at which the oil failed this test, from its data sheet. "> 12" counts as 12. Stages of other tests do
      not carry over. Stating it has scuffing rated.
    symbol: S_FZG
    range: {min: 1, max: 14, whole: true}
    prefixes: [FZG, FLS, stage, load stage, failure load stage, SKS, KS]
    end: low

scope:
  - when: v >= 1 m/s or load_basis == "spectrum"
    else: >-
      Scuffing is rated from 1 m/s, and the pitch line velocity is {v}. Slower flanks are limited by wear instead. Leave
      out lubricant.fzg_stage, or in a train state it only for the faster stages.
    source: {iso-6336-21: mean coefficient of friction}

provisional:
  industrial_gear_oil:
    input: fzg_stage
    value: 12
    stands_for: an industrial gear oil with EP additives

alternatives:
  more_safety_against_scuffing: {input: required_scuffing, worse: [2.5]}
