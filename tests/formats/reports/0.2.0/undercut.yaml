title: Stored pair with an undercut pinion
document: {number: CALC-0003, revision: A}
mesh: {diametral_pitch: 20 /in, pressure_angle: 14.5 deg, face_width: 0.375 in}
accuracy: {agma_qv: 8}
pinion: {teeth: 14, material: AISI 4140}
gear: {teeth: 50, material: AISI 4140}
duty: {torque: 0.5 N*m, speed: 100 rpm, life: 1000 h, driven: light-shock}
methods: [agma-2101]
