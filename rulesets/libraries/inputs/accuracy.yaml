inputs:
  agma_qv:
    key: accuracy.agma_qv
    says: accuracy
    title: AGMA quality number; higher is finer
    symbol: Q_v_set
    prefixes: [Qv, Q]
    range: {min: 3, max: 15, whole: true}
  agma_av:
    key: accuracy.agma_av
    says: accuracy
    title: AGMA accuracy number; lower is finer
    symbol: A_v_set
    prefixes: [Av, A]
    range: {min: 2, max: 12, whole: true}
  single_pitch_deviation:
    key: accuracy.single_pitch_deviation
    says: accuracy
    title: Single pitch deviation, the larger of the two members'
    symbol: f_pt
    unit: mm
  iso_grade:
    key: accuracy.iso_grade
    says: accuracy
    title: ISO 1328 accuracy grade
    symbol: A_ISO
    range: {min: 0, max: 12, whole: true}
  jis_grade:
    key: accuracy.jis_grade
    says: accuracy
    title: JIS B 1702 accuracy grade
    symbol: A_JIS
    range: {min: 0, max: 8, whole: true}
  cut:
    key: accuracy.cut
    says: accuracy
    title: Class of cut; commercial means first-class commercial
    symbol: stated_cut
    choices: [cast, ordinary, commercial, careful, precision]
