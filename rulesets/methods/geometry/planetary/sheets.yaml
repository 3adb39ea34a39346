only: [sun-planet]

sheets:
  summary:
    Stage: [planets, {value: held, title: held}, {value: input_member, title: input}, i, n_in, T_in, n_out, T_out]
  data:
    Planetary stage:
      - planets
      - held
      - input_member
      - output_member
      - spacing
      - application_level
      - i
      - n_sun
      - n_ring
      - n_carrier
      - T_sun
      - T_ring
      - T_carrier
      - {value: eta_stage, unless: 1}
      - c_planets
  rating:
    Pin of a planet: [F_pin_t, F_c, F_pin, M_pin]
