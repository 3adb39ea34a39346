section: Lubricant

inputs:
  viscosity_40:
    key: lubricant.viscosity_40
    title: Kinematic viscosity at 40 °C
    symbol: nu_40
    unit: mm2/s
    prefixes: [ISO VG, VG, ISO]
    short: true
  oil_type:
    key: lubricant.type
    title: Lubricant type
    symbol: type_of_oil
    short: true
    # A polyalphaolefin is pao, and pag is another name for polyglycol.
    choices: [mineral, pao, polyglycol, pag, polyglycol-water-soluble, phosphate-ester, traction-fluid, grease, dry]
    added_choices: [polyglycol-water-soluble, phosphate-ester, traction-fluid, grease, dry]
    default: mineral
    reason: No credit is taken for a synthetic oil.
  viscosity_100:
    key: lubricant.viscosity_100
    title: Kinematic viscosity at 100 °C
    symbol: nu_100
    unit: mm2/s
    range: {min: 2}
  lubricant_density:
    key: lubricant.density
    title: Oil density at 15 °C
    symbol: rho_15
    unit: kg/m^3
    range: {min: 700, max: 1500}
  lubricant_temperature:
    key: lubricant.temperature
    title: Oil temperature
    help: In the sump, or at the inlet of a spray. Without it, duty.temperature is taken.
    symbol: theta_oil
    unit: degC
    range: {above: -273.15}
    end: high
  lubricant_supply:
    key: lubricant.supply
    title: Oil supply
    help: Submerged means that the gears run wholly under the oil.
    symbol: oil_supply
    choices: [dip, spray, submerged]
    default: spray
    reason: Spray lubrication is assumed, which gives the highest bulk temperature.

rules:
  theta_op:
    title: Operating temperature
    symbol: theta
    on_demand: true
    fixed: true
    unit: degC
    range: any
    source: {design: as stated}
    cases:
      - {when: stated(temperature) and stated(lubricant_temperature), formula: "max(temperature, lubricant_temperature)"}
      - {when: stated(lubricant_temperature), formula: lubricant_temperature}
      - formula: temperature
