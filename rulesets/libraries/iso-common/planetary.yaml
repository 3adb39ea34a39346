only: [planetary]

advisories:
  speed_increasing:
    replaces: true
    title: Speed-increasing drive
    when: >-
      not stated(application_factor)
      and (stated(driver) or stated(driven) or stated(driver_class) or stated(driven_class))
    holds: geometry.i >= 1
    else: >-
      The table of K_A applies to speed-reducing drives. For a speed-increasing drive, 1.1 times the table value is
      usual.
    hint: State that value as duty.application_factor.
    source: {recalled: the note to the table of application factors in DIN 3990}
