# Not a gear: compliance check examples/roller-shaft.yaml --rules examples/rules
title: Bearings of a roller
methods: [shaft-bearings]
shaft: {span: 400 mm, load_at: 300 mm}
bearing: {rating: 10 kN}
service:
  steps:
    - {force: 4 kN, revolutions: 10e6}
    - {force: 2 kN, revolutions: 80e6}
