only: [planetary]
on_demand: true

rules:
  P:
    replaces: true
    title: Power in one mesh, seen from the carrier
    symbol: P_mesh
    unit: kW
    range: {min: 0}
    formula: 2 * pi * n.pinion * T.pinion
    source: {derived: statics and kinematics}
