examples:
  - title: Carefully cut teeth as ISO grades
    source: >-
      The grades of ISO 1328 (second-hand) whose pitch tolerance, at module 2.5, lies between the errors of Khurmi's
      Table 28.7 for this class and the next finer
    tolerance: 0.02 %
    design:
      mesh: {module: 2.5 mm, face_width: 25 mm}
      pinion: {teeth: 40}
      gear: {teeth: 80}
      duty: {torque: 100 N*m, speed: 500 rpm}
      accuracy: {cut: careful}
      methods: [lewis]
    recomputed: {lewis: {A_cut: 8, A_taken: 9}}
