# The film at point A of the FZG gears of type C-GF, in the same oil, at the stage at which the oil failed.
section: Permissible film thickness
on_demand: true

inputs:
  micropitting_stage:
    key: lubricant.micropitting_stage
    title: Failure load stage, micropitting test
    help: >-
      The stage at which the oil failed the test C-GF/8.3/90 of FVA 54, from its data sheet. "> 10" counts as 10. Stating
      it has micropitting rated.
    symbol: SKS
    range: {min: 5, max: 10, whole: true}
    prefixes: [FLS, stage, load stage, failure load stage, SKS, KS, GFT]
    end: low
  test_temperature:
    key: lubricant.micropitting_test_temperature
    title: Oil temperature of the micropitting test
    symbol: theta_T
    unit: degC
    range: {min: 40, max: 140}
    default: 90 degC
    reason: This is the usual temperature of the test. The same stage at 60 °C marks a weaker oil.

tables:
  test_loads:
    title: Pinion torque of the micropitting test
    source: {gearpie: load stages of the micropitting test}
    unit: N*m
    rows: &stages {title: Load stage, match: exact}
    cells: {5: 70.0, 6: 98.9, 7: 132.5, 8: 171.6, 9: 215.6, 10: 265.1}
  test_stresses:
    title: Nominal contact stress at point A of the test gears
    source: {recalled: "the load stages of FVA 54, of which 8 and 10 agree with published results"}
    unit: MPa
    rows: *stages
    cells: {5: 764, 6: 906, 7: 1048, 8: 1191, 9: 1333, 10: 1476}

rules:
  T_T:
    title: Pinion torque of the test gears
    unit: N*m
    lookup: {table: test_loads, row: micropitting_stage}
  p_HT:
    title: Nominal contact stress of the test gears
    unit: MPa
    lookup: {table: test_stresses, row: micropitting_stage}
  eta_T:
    title: Dynamic viscosity at the temperature of the test
    unit: mPa*s
    formula: >-
      (exp(ln(viscosity_40 + 0.7) * ((test_temperature + 273) / 313) ** A_nu) - 0.7)
      * (rho_15 - 0.7 * (test_temperature - 15)) / 1000
    empirical: {viscosity_40: mm2/s, test_temperature: degC, rho_15: kg/m^3}
    source: &viscosity {astm-d341: viscosity against temperature, iso-6336-22: density and dynamic viscosity}
  mu_T:
    title: Mean coefficient of friction of the test gears
    formula: 0.026219 * T_T ** 0.2 * eta_T ** -0.05 * X_L
    empirical: {T_T: N*m, eta_T: mPa*s}
    note: >-
      The constants of this section are the method's formulas, worked for 16 and 24 teeth of module 4.5 mm, 14 mm wide,
      with Ra 0.5 µm, sprayed, at 2250 rpm.
    source: &test {iso-6336-22: "permissible specific film thickness, method B", recalled: the data of the test gears}
  theta_MT:
    title: Bulk temperature of the test gears
    unit: degC
    formula: test_temperature + 4.6583 * (mu_T * T_T) ** 0.72
    empirical: {test_temperature: degC, T_T: N*m}
    source: *test
  theta_BT:
    title: Contact temperature of the test gears
    unit: degC
    formula: theta_MT + 0.030715 * mu_T * (1.0247 * p_HT) ** 1.5
    empirical: {theta_MT: degC, p_HT: MPa}
    source: *test
  eta_MT:
    title: Dynamic viscosity at their bulk temperature
    unit: mPa*s
    formula: >-
      (exp(ln(viscosity_40 + 0.7) * ((theta_MT + 273) / 313) ** A_nu) - 0.7) * (rho_15 - 0.7 * (theta_MT - 15)) / 1000
    empirical: {viscosity_40: mm2/s, theta_MT: degC, rho_15: kg/m^3}
    source: *viscosity
  eta_BT:
    title: Dynamic viscosity at their contact temperature
    unit: mPa*s
    formula: >-
      (exp(ln(viscosity_40 + 0.7) * ((theta_BT + 273) / 313) ** A_nu) - 0.7) * (rho_15 - 0.7 * (theta_BT - 15)) / 1000
    empirical: {viscosity_40: mm2/s, theta_BT: degC, rho_15: kg/m^3}
    source: *viscosity
  alpha_MT:
    title: Pressure-viscosity coefficient at their bulk temperature
    unit: /MPa
    formula: alpha_38 * (1 + 516 * (1 / (theta_MT + 273) - 1 / 311))
    empirical: {alpha_38: /MPa, theta_MT: degC}
    source: &alpha {iso-6336-22: pressure-viscosity coefficient}
  alpha_BT:
    title: Pressure-viscosity coefficient at their contact temperature
    unit: /MPa
    formula: alpha_38 * (1 + 516 * (1 / (theta_BT + 273) - 1 / 311))
    empirical: {alpha_38: /MPa, theta_BT: degC}
    source: *alpha
  S_GFT:
    title: Sliding parameter of the test gears
    formula: alpha_BT * eta_BT / (alpha_MT * eta_MT)
    source: *test
  lambda_GFT:
    title: Specific film thickness of the test gears
    formula: 229.27 * alpha_MT ** 0.6 * (eta_MT / 1000) ** 0.7 * (1.0247 * p_HT) ** -0.26 * S_GFT ** 0.22 / 0.5
    empirical: {alpha_MT: /MPa, eta_MT: mPa*s, p_HT: MPa}
    source: *test

alternatives:
  cooler_test: {input: test_temperature, worse: [60 degC]}

provisional:
  resistant_oil:
    input: micropitting_stage
    value: 10
    stands_for: an oil of high resistance to micropitting
