only: [sun-planet]

sheets:
  summary:
    Gears: [{value: planets, title: planets}]
    Duty: [{value: held, title: held}, {value: input_member, title: input}, n_in, T_in, i, {value: k_peak, title: peak}]
  data:
    Planetary stage:
      - planets
      - held
      - input_member
      - output_member
      - spacing
      - application_level
      - i
      - {value: eta_stage, unless: 1}
      - c_planets
  rating:
    Pin of a planet: [F_pin_t, F_c, F_pin, M_pin]
