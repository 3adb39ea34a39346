# All accuracies meet on the scale of ISO 1328, where each grade is √2 times coarser than the one before.
section: Accuracy
on_demand: true

tables:
  grade_by_jis:
    title: ISO grade of each JIS grade
    # At module 4 and 100 mm, JIS 1, 4 and 7 allow 7, 20 and 80 µm of pitch error; ISO 5, 8 and 12 allow 7, 19 and 76.
    source: {jis-1702: single pitch error, convention: the ISO grade of the same pitch tolerance}
    rows: {title: JIS grade, match: exact}
    cells: {0: 4, 1: 5, 2: 6, 3: 7, 4: 8, 5: 9, 6: 10, 7: 12, 8: 14}

  grades_by_cut:
    title: ISO grades of each class of cut
    # The pitch tolerances of grades 11, 9 and 7 at module 2.5 are 49, 24 and 12 µm;
    # the errors of the three classes of Table 28.7 are 51, 25 and 12.5 µm.
    source: &classes {convention: the class of Khurmi's Table 28.7 whose error matches the pitch tolerance}
    rows: {title: Class of cut}
    columns: {title: End, keys: [finest, coarsest]}
    cells: {precision: [0, 7], careful: [8, 9], commercial: [10, 11], ordinary: [12, 12], cast: [12, 14]}

  cut_by_grade:
    title: Class of cut of each ISO grade
    source: *classes
    gives: choice
    rows: {title: ISO grade, match: from}
    cells: {0: precision, 8: careful, 10: commercial, 12: ordinary}

rules:
  accuracy_given:
    title: Form in which the accuracy is stated
    symbol: stated_as
    choices: [number, class, none]
    source: &stated {design: as stated}
    cases:
      - when: >-
          stated(iso_grade) or stated(agma_qv) or stated(agma_av) or stated(jis_grade) or stated(single_pitch_deviation)
        choice: number
      - {when: stated(cut), choice: class}
      - choice: none

  f_p5:
    title: Pitch tolerance at grade 5
    each: member
    unit: mm
    formula: (0.001 * d + 0.4 * m_n + 5) / 1000
    empirical: {d: mm, m_n: mm}
    source: {iso-1328: single pitch tolerance, agma-2101: accuracy number from the pitch deviation}

  A_coarsest:
    title: Coarsest stated accuracy, as an ISO grade
    symbol: A_max
    range: {min: 0, whole: true}
    largest:
      - {when: stated(iso_grade), formula: iso_grade, source: *stated}
      - when: stated(agma_av)
        formula: agma_av
        source: {convention: AGMA's accuracy numbers have the pitch tolerances of the ISO grades}
      - when: stated(agma_qv)
        formula: 17 - agma_qv
        source: {convention: Qv has the dynamic factor of the accuracy number 17 − Qv}
      - when: stated(jis_grade)
        lookup: {table: grade_by_jis, row: jis_grade}
      # One deviation says nothing of the profile and the helix, so it earns no fine grade.
      - when: stated(single_pitch_deviation)
        formula: max(6, ceil(5 + ln(single_pitch_deviation / min(f_p5.pinion, f_p5.gear)) / ln(sqrt(2))))
        source: {agma-2101: accuracy number from the pitch deviation}
      - cases:
          - when: stated(cut)
            lookup: {table: grades_by_cut, row: cut, pick: coarsest}
          - needs: [iso_grade, agma_qv, agma_av, jis_grade]

  A_cut:
    title: Finest ISO grade of the stated class of cut
    range: {min: 0}
    lookup: {table: grades_by_cut, row: cut, pick: finest}

  class_of_cut:
    title: Class of cut
    choices: [cast, ordinary, commercial, careful, precision, unknown]
    source: *stated
    cases:
      - {when: stated(cut), formula: cut}
      - when: accuracy_given == "number"
        lookup: {table: cut_by_grade, row: A_coarsest}
        assumed: Taken from the stated accuracy. State accuracy.cut to set it.
      - choice: unknown

advisories:
  accuracies_agree:
    title: Stated accuracies
    when: >-
      (stated(cut) and accuracy_given == "number")
      or (stated(iso_grade) and (stated(agma_qv) or stated(agma_av) or stated(jis_grade)))
      or (stated(jis_grade) and (stated(agma_qv) or stated(agma_av))) or (stated(agma_qv) and stated(agma_av))
      or (stated(single_pitch_deviation)
      and (stated(iso_grade) or stated(jis_grade) or stated(agma_qv) or stated(agma_av)))
    holds: A_taken >= A_coarsest - 1 and (not stated(cut) or A_taken >= A_cut - 1)
    else: This method reads the accuracy as ISO grade {A_taken}. Another key under accuracy states a much coarser one.
    source: {convention: the scales agree to within one grade}
