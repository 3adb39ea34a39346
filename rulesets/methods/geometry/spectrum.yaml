# Brings each bin of a load spectrum to a torque, a speed and a number of load cycles of the pinion.
section: Load spectrum
on_demand: true

inputs:
  spectrum:
    key: duty.spectrum
    title: Load spectrum
    symbol: bins
    help: The loads of the input shaft, without an application factor.
    shared: true
    list:
      row: bin
      one_of: [[torque, power], [hours, share, cycles]]
      labels: [bin, "no", nr, "#", number, i, class, case, load case, step, stage, level, name, label, note, remark]
      columns:
        torque:
          title: Torque
          help: Of a measured class, its upper edge.
          unit: N*m
          range: {min: 0}
          also: [T, T1, M, input torque, pinion torque, drehmoment, moment]
          is_load: true
          if_negative: &other-flank >-
            A negative load acts on the other flank and reverses the root stress. State its size, with
            reversed_bending as true for both gears; that is on the safe side.
        power:
          title: Power
          unit: kW
          range: {min: 0}
          usual: {min: 0.02}
          also: [P, input power, leistung]
          is_load: true
          if_negative: *other-flank
        speed:
          title: Speed
          help: Without it, the bin runs at duty.speed.
          unit: rpm
          range: {min: 0, max: 300000}
          usual: {min: 100}
          also: ["n", n1, input speed, pinion speed, drehzahl]
          if_negative: *other-flank
        hours:
          title: Duration
          unit: h
          named_as_unit: true
          range: {min: 0}
          usual: {min: 10}
          also: [t, time, duration, dauer, zeit, stunden]
        share:
          title: Share of the time
          range: {min: 0, max: 1}
          total: 1
          also: [t, time, duration, time share, share of time, fraction, frequency, percent, anteil, zeitanteil]
        cycles:
          title: Load cycles
          help: Counted as those of duty.life are.
          unit: cycles
          named_as_unit: true
          range: {min: 0}
          usual: {min: 100}
          also: ["N", load cycles, number of cycles, lastwechsel, lastspiele]

rules:
  load_basis:
    title: Loads that are rated
    symbol: rated_loads
    fixed: true
    choices: [nominal, nominal-and-spectrum, spectrum]
    source: &stated {design: as stated}
    cases:
      - {when: not stated(spectrum), choice: nominal}
      - when: stated(power) or stated(torque) or stated(tangential_force) or stated(output_torque)
        choice: nominal-and-spectrum
      - choice: spectrum
  bin:
    title: Bin
    symbol: i
    index: {rows_of: spectrum, largest: T_0i}
    source: *stated

  n_duty:
    title: Input speed of a bin that states none
    unit: rpm
    range: {min: 0}
    fixed: true
    source: &analysis {derived: statics and kinematics}
    cases:
      - {when: stated(speed), formula: speed, source: *stated}
      - {when: stated(pitch_line_speed), formula: pitch_line_speed / (pi * d_in)}
      - {when: stated(output_speed), formula: output_speed * i}
      - needs: [speed]
        remedy: State a speed in each bin of duty.spectrum, or duty.speed for those that have none.
  n_bin: &cell
    title: Input speed of the bin
    unit: rpm
    range: {min: 0}
    fixed: true
    cell: {of: spectrum, row: bin, column: speed, blank: n_duty}
    source: *stated
  P_bin:
    <<: *cell
    title: Input power of the bin
    unit: kW
    cell: {of: spectrum, row: bin, column: power, blank: 0 kW}
  T_Pbin:
    title: Input torque at the power of the bin
    symbol: T_P_bin
    unit: N*m
    range: {min: 0}
    fixed: true
    source: *analysis
    cases:
      - {when: P_bin == 0, formula: 0 N*m}
      - {when: n_bin > 0, formula: P_bin / (2 * pi * n_bin)}
      - refuse: Gears at rest transmit no power. State the torque of this bin.
  T_bin:
    <<: *cell
    title: Input torque of the bin
    unit: N*m
    cell: {of: spectrum, row: bin, column: torque, blank: T_Pbin}
  q_bin:
    <<: *cell
    title: Share of the time in the bin
    unit: ""
    cell: {of: spectrum, row: bin, column: share, blank: "0"}
  t_bin:
    <<: *cell
    title: Duration of the bin
    help: Shares are taken as those of a block of 100 h.
    unit: h
    cell: {of: spectrum, row: bin, column: hours, blank: q_bin * 100 h}
  N_bin:
    <<: *cell
    title: Load cycles of the bin
    unit: cycles
    cell: {of: spectrum, row: bin, column: cycles, blank: 0 cycles}

  q_in:
    title: Load cycles per revolution of the input shaft
    fixed: true
    source: *stated
    cases: [{when: driving_member == "pinion", formula: contacts.pinion}, {formula: contacts.gear}]
  r_0i:
    title: Revolutions of the input shaft in the bin
    symbol: r_i
    range: {min: 0}
    fixed: true
    formula: t_bin * n_bin + N_bin / q_in
    source: &revolutions {derived: revolutions in the required life}
  t_0i:
    title: Time spent in the bin
    symbol: t_i
    unit: h
    range: {min: 0}
    fixed: true
    source: *revolutions
    cases: [{when: n_bin > 0, formula: r_0i / n_bin}, {formula: t_bin}]
  T_0i:
    title: Input torque in the bin
    symbol: T_in_i
    unit: N*m
    range: {min: 0}
    fixed: true
    cases:
      - {when: t_0i > 0 or r_0i > 0, formula: T_bin, source: *stated}
      - {formula: 0 N*m, source: {convention: a bin without time or cycles does not occur}}

  T_0max:
    title: Highest input torque of the spectrum
    symbol: T_in_max
    unit: N*m
    range: {min: 0}
    fixed: true
    maximum: {of: T_0i, over: bin}
    source: *stated
  n_0max:
    title: Input speed at the highest torque
    symbol: n_Tmax
    unit: rpm
    range: {min: 0}
    fixed: true
    maximum: {of: n_bin, over: bin, where: T_0i == T_0max}
    source: *stated
  t_block:
    title: Duration of all bins
    unit: h
    range: {min: 0}
    fixed: true
    sum: {of: t_0i, over: bin}
    source: *revolutions
  r_block:
    title: Revolutions of the input shaft in all bins
    range: {min: 0}
    fixed: true
    sum: {of: r_0i, over: bin}
    source: *revolutions
  q_block:
    title: Sum of the shares
    range: {min: 0}
    fixed: true
    sum: {of: q_bin, over: bin}
    source: *stated
  f_block:
    title: Number of times that the spectrum is run
    fixed: true
    source: {convention: "the bins are scaled to the required life, or are the life"}
    cases:
      - {when: stated(life_cycles), formula: life_cycles / (q_in * r_block)}
      - {when: stated(life_hours), formula: life_hours / t_block}
      - {when: q_block == 0, formula: 1}
      - needs: [life_hours]
        remedy: State duty.life, since the bins have only shares of the time.
  t_Li:
    title: Hours of the life in the bin
    symbol: t_L_i
    unit: h
    range: {min: 0}
    fixed: true
    formula: f_block * t_0i
    source: *revolutions
  t_spec:
    title: Required life under the spectrum
    # Its table is the one that lists the bins with the gear data.
    on_demand: false
    when: stated(spectrum)
    unit: h
    range: {min: 0}
    fixed: true
    sum: {of: t_Li, over: bin, table: [T_bin, n_bin, t_Li, N_1i]}
    source: *revolutions

  T_0:
    title: Nominal torque of the input shaft
    symbol: T_in
    unit: N*m
    fixed: true
    formula: T_in
    source: *analysis
  k_n:
    title: Revolutions of the pinion per revolution of the input shaft
    fixed: true
    source: &ratio {derived: ratio of the numbers of teeth}
    cases: [{when: driving_member == "pinion", formula: 1}, {formula: u}]
  T_1i:
    title: Pinion torque in the bin
    symbol: T_1_i
    unit: N*m
    range: {min: 0}
    fixed: true
    formula: T_0i * T.pinion / T_0
    source: *analysis
  n_1i:
    title: Pinion speed in the bin
    symbol: n_1_i
    unit: rpm
    range: {min: 0}
    fixed: true
    formula: k_n * n_bin
    source: *ratio
  N_1i:
    title: Pinion load cycles in the bin
    symbol: N_1_i
    unit: cycles
    range: {min: 0}
    fixed: true
    source: *revolutions
    cases:
      - {when: T_0i > 0, formula: f_block * r_0i * k_n * contacts.pinion}
      - {formula: 0 cycles, source: {convention: a bin without load adds time and no damage}}
  N_1spec:
    title: Load cycles of the pinion in all bins
    symbol: N_1_spec
    unit: cycles
    fixed: true
    sum: {of: N_1i, over: bin}
    source: *revolutions

conflicts:
  unloaded_spectrum:
    when: stated(spectrum) and (T_0max == 0 or r_block == 0)
    inputs: [spectrum]
    cause: has no bin that loads the teeth while they turn
    remedy: State a torque or a power above 0 in a bin that has a speed and a duration, or load cycles.
  timeless_spectrum:
    when: stated(spectrum) and stated(life_hours) and t_block == 0
    inputs: [life_hours, spectrum]
    cause: is in hours, but the bins take no time, since they are all at 0 rpm
    remedy: State duty.life in cycles, or leave it out.
