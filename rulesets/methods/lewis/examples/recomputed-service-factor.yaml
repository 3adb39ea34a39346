examples:
  - title: Steady load for 3 hours a day
    source: &source Separate calculation from Khurmi, Table 28.10 and its note
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 3 mm, face_width: 30 mm}
      duty: {power: 3 kW, speed: 1000 rpm, hours_per_day: 3}
      pinion: {teeth: 20, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 50, material: {kind: through-hardened-steel, hardness: 240 HB}}
      methods: [lewis]
    recomputed: {lewis: {C_s: 0.800000, F_design: 763.944 N, P_max: 19.9894 kW}}

  - title: Just over 3 hours takes the next column
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 3 kW, speed: 1000 rpm, hours_per_day: 3.5}}
    recomputed: {lewis: {C_s: 1.00000}}

  - title: Light shocks from the driver for 10 hours
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 3 kW, speed: 1000 rpm, hours_per_day: 10, driver: light-shock}}
    recomputed: {lewis: {C_s: 1.25000}}

  - title: Just over 10 hours counts as continuous
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 3 kW, speed: 1000 rpm, hours_per_day: 10.5, driver: light-shock}}
    recomputed: {lewis: {C_s: 1.54000}}

  - title: Moderate shocks from the driven machine
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 3 kW, speed: 1000 rpm, driven: moderate-shock}}
    recomputed: {lewis: {C_s: 1.54000}}

  - title: Heavy shocks all day, on open gears
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      duty: {power: 3 kW, speed: 1000 rpm, hours_per_day: 24, driven: heavy-shock}
      mounting: {enclosure: open}
    recomputed: {lewis: {C_s: 3.07692, F_design: 2938.25 N, P_max: 5.19726 kW, S_F.pinion: 1.73242, S_F.gear: 1.73574}}

  - title: A stated type of load
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      duty: {power: 3 kW, speed: 1000 rpm, hours_per_day: 24}
      methods: {lewis: {load_type: medium-shock}}
    recomputed: {lewis: {C_s: 1.80000}}

  - title: Light shocks from the driven machine for 10 hours
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 3 kW, speed: 1000 rpm, hours_per_day: 10, driven: light-shock}}
    recomputed: {lewis: {C_s: 1.25000}}

  - title: A rougher driver outweighs a light-shock load
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 3 kW, speed: 1000 rpm, hours_per_day: 10, driver: medium-shock,
      driven: light-shock}}
    recomputed: {lewis: {C_s: 1.54000}}
