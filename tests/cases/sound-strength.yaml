# Signs, cycles and the conditions of the strength methods.
# Each expected value was worked out from the formulas apart from solvebook.
title: Strength, right or said to be in doubt
part_b:
  # The side with the tensile mean governs, however the moments are signed.
  - id: negative-moment
    method: fatigue
    given: {M_max: 0 N*m, M_min: -500 N*m, sigma_yt: 400 MPa, sigma_e: 250 MPa, FS: 2}
    options: {criterion: soderberg}
    find: [d]
    expect: {d: 32.109 mm, side: holds, elastic: holds, tensile-mean: holds}

  - id: negative-load
    method: fatigue
    given: {F_max: 100 N, F_min: -400 N, l: 120 mm, d: 15 mm, sigma_u: 600 MPa, sigma_e: 240 MPa}
    find: [FS]
    expect: {FS: 2.1377, unbroken: holds, endurance-limit: holds}

  - id: negative-mean-moment
    method: fatigue
    given: {M_m: -150 N*m, M_v: 200 N*m, Z: 3000 mm^3, sigma_u: 600 MPa, sigma_e: 240 MPa}
    find: [FS]
    expect: {FS: 2.7692}

  - id: negative-repeated-moment
    method: fatigue
    given: {M_max: -300 N*m, d: 25 mm, sigma_u: 600 MPa, sigma_e: 240 MPa}
    options: {cycle: repeated}
    find: [FS]
    expect: {FS: 1.7531}

  - id: negative-moment-with-pull
    method: fatigue
    given: {P_max: 20 kN, P_min: 5 kN, M_max: -40 N*m, M_min: -200 N*m, d: 30 mm, sigma_u: 600 MPa, sigma_e: 240 MPa}
    find: [FS]
    expect: {FS: 3.6379}

  # A ratio hides the sign until the working is done.
  - id: negative-by-ratio
    method: fatigue
    given: {M_max: 100 N*m, load_ratio: -3, d: 25 mm, sigma_u: 600 MPa, sigma_e: 240 MPa}
    find: [sigma_v, FS]
    expect: {sigma_v: 130.38 MPa, side: fails, tensile-mean: fails}

  # A compressive mean counts as zero. Here yielding governs, and in the next fatigue does.
  - id: compressive-mean
    method: fatigue
    given: {sigma_max: -50 MPa, sigma_min: -350 MPa, sigma_yt: 400 MPa, sigma_e: 250 MPa}
    options: {criterion: soderberg}
    find: [FS]
    expect: {FS: 1.1429}

  - id: slightly-compressive
    method: fatigue
    given: {sigma_max: 100 MPa, sigma_min: -140 MPa, sigma_u: 600 MPa, sigma_e: 240 MPa}
    options: {criterion: gerber}
    find: [FS]
    expect: {FS: 2, crushing: holds}

  - id: strut-of-unknown-yield
    method: fatigue
    given: {sigma_max: -50 MPa, sigma_min: -350 MPa, sigma_u: 600 MPa, sigma_e: 240 MPa}
    find: [FS]
    expect: {FS: 1.6, crushing: fails}

  - id: link-in-compression
    method: fatigue
    given: {P_max: 10 kN, P_min: -60 kN, sigma_yt: 400 MPa, sigma_e: 250 MPa, FS: 2}
    options: {criterion: soderberg}
    find: [A]
    expect: {A: 300 mm^2}

  # With bending, the fibre that yields is not the one that tires.
  - id: bent-strut
    method: fatigue
    given: {P_max: -40 kN, P_min: -60 kN, M_max: 200 N*m, M_min: 100 N*m, d: 30 mm, sigma_yt: 400 MPa, sigma_e: 250 MPa}
    options: {criterion: soderberg}
    find: [FS]
    expect: {FS: 2.4948}

  # Reversed bending leaves a steady pull steady.
  - id: axle-with-pull
    method: fatigue
    given: {P_max: 50 kN, M_max: 200 N*m, d: 30 mm, sigma_u: 600 MPa, sigma_e: 240 MPa}
    options: {cycle: reversed, axial_load: steady}
    find: [FS]
    expect: {FS: 2.3134, cycle: holds}

  - id: pull-through-a-step
    method: fatigue
    given: {P_max: 50 kN, M_max: 200 N*m, d: 30 mm, sigma_u: 600 MPa, sigma_e: 240 MPa}
    options: {cycle: reversed}
    steps: [P_min = 0.5*P_max]
    find: [FS]
    expect: {FS: 2.0987}

  - id: pull-found-by-the-working
    method: fatigue
    given: {P_max: 50 kN, M_max: 200 N*m, d: 30 mm, sigma_e: 240 MPa, F_r: 75 kN}
    options: {cycle: reversed}
    steps: [P_min + P_max = F_r]
    find: [P_min, FS]
    expect: {axial-cycle: fails}

  - id: moments-exchanged
    method: fatigue
    given: {P_max: 50 kN, P_min: 0 kN, M_max: 40 N*m, M_min: 60 N*m, d: 30 mm, sigma_u: 600 MPa, sigma_e: 240 MPa}
    find: [FS]
    expect: {moment-order: fails, load-order: holds}

  - id: not-reversed
    method: fatigue
    given: {M_max: 200 N*m, M_min: -50 N*m, d: 30 mm, sigma_e: 240 MPa}
    options: {cycle: reversed}
    find: [sigma_min, FS]
    expect: {cycle: fails}

  - id: not-repeated
    method: fatigue
    given: {P_max: 20 kN, P_min: -5 kN, A: 100 mm^2, sigma_u: 600 MPa, sigma_e: 240 MPa}
    options: {cycle: repeated}
    find: [FS]
    expect: {cycle: fails}

  - id: reversed-amplitude
    method: fatigue
    given: {M_v: 200 N*m, sigma_e: 240 MPa, FS: 2}
    options: {cycle: reversed}
    find: [d]
    expect: {d: 25.701 mm}

  - id: means-on-a-section
    method: fatigue
    given: {P_m: 20 kN, P_v: 10 kN, M_m: 250 N*m, M_v: 150 N*m, A: 900 mm^2, Z: 6000 mm^3, sigma_u: 600 MPa, sigma_e: 240 MPa}
    find: [FS]
    expect: {FS: 3.8919}

  # Asking for the area leaves the bar round.
  - id: area-of-a-rod
    method: fatigue
    given: {P_max: 80 kN, P_min: 20 kN, sigma_u: 600 MPa, sigma_e: 240 MPa, FS: 2}
    find: [d, A]
    expect: {A: 416.67 mm^2, d: 23.033 mm}

  - id: flat-strip
    method: fatigue
    given: {M_max: 60 N*m, M_min: 20 N*m, w: 50 mm, sigma_u: 600 MPa, sigma_e: 240 MPa, FS: 2}
    options: {plate: flat}
    find: [t]
    expect: {t: 6 mm}

  - id: strip-on-edge
    method: fatigue
    given: {M_max: 600 N*m, M_min: 200 N*m, w: 50 mm, t: 20 mm, sigma_u: 600 MPa, sigma_e: 240 MPa}
    find: [FS]
    expect: {FS: 5.5556, depth: holds}

  - id: deeper-than-wide
    method: fatigue
    given: {M_max: 600 N*m, M_min: 200 N*m, w: 20 mm, t: 50 mm, sigma_u: 600 MPa, sigma_e: 240 MPa}
    find: [FS]
    expect: {depth: fails}

  # Goodman's line keeps its answer, though the part yields.
  - id: peak-above-yield
    method: fatigue
    given: {sigma_max: 450 MPa, sigma_min: 400 MPa, sigma_u: 800 MPa, sigma_yt: 400 MPa, sigma_e: 300 MPa}
    find: [FS, FS_y]
    expect: {FS: 1.6271, elastic: fails, yield-strength: holds}

  - id: peak-above-ultimate
    method: fatigue
    given: {sigma_max: 650 MPa, sigma_min: 400 MPa, sigma_u: 600 MPa, sigma_e: 240 MPa}
    find: [FS]
    expect: {unbroken: fails}

  - id: strengths-exchanged
    method: fatigue
    given: {sigma_max: 150 MPa, sigma_min: 40 MPa, sigma_u: 400 MPa, sigma_yt: 600 MPa, sigma_e: 450 MPa}
    find: [FS, FS_y]
    expect: {yield-strength: fails, endurance-limit: fails}

  - id: very-strong-steel
    method: fatigue
    given: {sigma_max: 400 MPa, sigma_u: 1800 MPa, endurance_ratio: 0.5}
    options: {cycle: reversed}
    find: [FS]
    expect: {strong-steel: fails}

  # The size factor has a second formula above 51 mm.
  - id: large-axle
    method: fatigue
    given: {M_max: 10 kN*m, sigma_u: 600 MPa, endurance_ratio: 0.5, reliability: 99 %, FS: 2}
    options: {cycle: reversed, size: from-diameter, finish: machined}
    find: [d]
    expect: {d: 111.86 mm, size-range: holds, surface: holds, strong-steel: holds, reliability-range: holds}

  - id: huge-axle
    method: fatigue
    given: {M_max: 200 kN*m, d: 300 mm, sigma_e: 250 MPa}
    options: {cycle: reversed, size: from-diameter}
    find: [FS]
    expect: {size-range: fails}

  - id: size-of-a-tie
    method: fatigue
    given: {P_max: 50 kN, d: 30 mm, sigma_e: 250 MPa}
    options: {cycle: reversed, size: from-diameter}
    find: [FS]
    expect: {size-in-tension: fails}

  - id: bent-plate-with-hole
    method: fatigue
    given: {M_max: 30 N*m, M_min: 10 N*m, w: 60 mm, d_h: 12 mm, t: 8 mm, sigma_u: 600 MPa, sigma_e: 240 MPa}
    options: {plate: flat}
    find: [sigma_max, FS]
    expect: {sigma_max: 58.594 MPa, hole-in-bending: fails, ligament: holds}

  - id: notch-on-the-mean-alone
    method: fatigue
    given: {sigma_m: 80 MPa, sigma_v: 50 MPa, S: 200 MPa, K_f: 1.6, sigma_u: 600 MPa}
    options: {notch: both}
    find: [FS]
    expect: {notch-in-limit: fails}

  - id: negative-by-amplitude
    method: fatigue
    given: {M_max: 100 N*m, M_v: 300 N*m, d: 30 mm, sigma_u: 600 MPa, sigma_e: 240 MPa}
    find: [FS]
    expect: {FS: 1.6741}

  - id: push-from-zero
    method: fatigue
    given: {P_max: 0 kN, P_min: -50 kN, sigma_yt: 400 MPa, sigma_e: 250 MPa, FS: 2}
    options: {cycle: repeated, criterion: soderberg}
    find: [A]
    expect: {A: 250 mm^2, cycle: holds}

  - id: finish-with-no-strength
    method: fatigue
    given: {sigma_m: 100 MPa, sigma_v: 50 MPa, sigma_yt: 400 MPa, sigma_e: 250 MPa}
    options: {finish: forged, criterion: soderberg}
    find: [FS]
    expect: {finish-applied: fails}

  - id: size-with-no-diameter
    method: fatigue
    given: {sigma_m: 100 MPa, sigma_v: 50 MPa, sigma_u: 600 MPa, sigma_e: 240 MPa}
    options: {size: from-diameter}
    find: [FS]
    expect: {size-applied: fails}

  - id: reliability-between-rows
    method: fatigue
    given: {sigma_m: 100 MPa, sigma_v: 50 MPa, sigma_u: 600 MPa, sigma_e: 240 MPa, reliability: 60 %}
    find: [FS]
    expect: {reliability-row: fails}

  - id: least-reliability
    method: fatigue
    given: {sigma_m: 100 MPa, sigma_v: 50 MPa, sigma_u: 600 MPa, sigma_e: 240 MPa, reliability: 50 %}
    find: [FS]
    expect: {FS: 2.6667, reliability-row: holds}

  - id: greatest-reliability
    method: fatigue
    given: {sigma_m: 100 MPa, sigma_v: 50 MPa, sigma_u: 600 MPa, sigma_e: 240 MPa, reliability: 99.9999 %}
    find: [FS]
    expect: {FS: 1.9893, reliability-row: holds, reliability-range: holds}

  - id: life-with-negative-moment
    method: fatigue-life
    given: {M_max: 300 N*m, M_min: -600 N*m, d: 25 mm, sigma_u: 600 MPa, sigma_e: 240 MPa}
    find: [N]
    expect: {N: 39740, low-cycle: holds, finite-life: holds, falling-line: holds}

  - id: life-with-compressive-mean
    method: fatigue-life
    given: {sigma_max: 280 MPa, sigma_min: -320 MPa, sigma_u: 600 MPa, sigma_e: 240 MPa, sigma_yt: 450 MPa}
    find: [N]
    expect: {N: 1.4945e+05}

  # The line is level beyond a million cycles.
  - id: ten-million-cycles
    method: fatigue-life
    given: {M_max: 300 N*m, N: 1e7, sigma_u: 600 MPa, sigma_e: 240 MPa, FS: 2}
    options: {cycle: reversed}
    find: [S_f, d]
    expect: {S_f: 240 MPa, d: 29.42 mm}

  - id: below-the-endurance-limit
    method: fatigue-life
    given: {sigma_max: 200 MPa, sigma_u: 600 MPa, sigma_e: 240 MPa}
    options: {cycle: reversed}
    find: [N]
    expect: {finite-life: fails}

  - id: few-cycles
    method: fatigue-life
    given: {N: 500, sigma_u: 600 MPa, sigma_e: 240 MPa}
    options: {cycle: reversed}
    find: [S_f]
    expect: {low-cycle: fails}

  - id: rising-line
    method: fatigue-life
    given: {N: 50000, sigma_u: 600 MPa, sigma_e: 560 MPa}
    find: [S_f]
    expect: {falling-line: fails}

  # Miner's rule.
  - id: three-stresses
    method: fatigue-life
    given: {stresses: '300, 350, 400 MPa', shares: '0.7, 0.2, 0.1', sigma_u: 600 MPa, sigma_e: 240 MPa}
    find: [N]
    expect: {N: 57413, whole-life: holds, damaging: holds, highest-stress: holds, bare-stresses: holds}

  - id: shares-fall-short
    method: fatigue-life
    given: {stresses: '300, 350, 400 MPa', shares: '0.7, 0.2, 0.01', sigma_u: 600 MPa, sigma_e: 240 MPa}
    find: [N]
    expect: {whole-life: fails}

  - id: stresses-off-the-line
    method: fatigue-life
    given: {stresses: '200, 350, 560 MPa', shares: '0.7, 0.29, 0.01', sigma_u: 600 MPa, sigma_e: 240 MPa}
    find: [N]
    expect: {damaging: fails, highest-stress: fails}

  - id: list-with-mean-and-margin
    method: fatigue-life
    given: {stresses: '300, 400 MPa', shares: '0.7, 0.3', sigma_m: 50 MPa, FS: 1.5, sigma_u: 600 MPa, sigma_e: 240 MPa}
    steps: [sigma_d = FS*sigma_m]
    find: [N, sigma_d]
    expect: {bare-stresses: fails, reversed-stresses: fails}

  # The sign of a torque is arbitrary.
  - id: negative-torque
    method: combined-fatigue
    given: {T_max: 100 N*m, T_min: -500 N*m, sigma_yt: 400 MPa, sigma_e: 250 MPa, FS: 2}
    options: {combine: equivalent-stress}
    find: [d]
    expect: {d: 31.883 mm, elastic: holds}

  - id: steady-pull-on-a-shaft
    method: combined-fatigue
    given: {P_m: 50 kN, P_v: 0 kN, M_max: 200 N*m, T_max: 300 N*m, d: 30 mm, sigma_u: 600 MPa, sigma_e: 250 MPa}
    options: {cycle: reversed, torque: steady}
    find: [FS]
    expect: {FS: 1.987}

  - id: thrust-of-no-stated-cycle
    method: combined-fatigue
    given: {P_max: 50 kN, M_max: 200 N*m, T_max: 300 N*m, d: 30 mm, sigma_u: 600 MPa, sigma_e: 240 MPa}
    options: {cycle: reversed, torque: steady}
    find: [FS]
    expect: {reversed-thrust: fails}

  - id: bending-with-steady-shear
    method: combined-fatigue
    given: {sigma_v: 100 MPa, tau_m: 60 MPa, sigma_u: 600 MPa, sigma_e: 240 MPa}
    find: [FS]
    expect: {FS: 1.6953}

  - id: amplitude-and-mean-torque
    method: combined-fatigue
    given: {M_v: 140 N*m, T_m: 120 N*m, K_f: 1.6, sigma_u: 600 MPa, sigma_e: 240 MPa, FS: 2}
    find: [d]
    expect: {d: 28.249 mm, notch-in-torsion: holds}

  - id: parts-of-the-torque
    method: combined-fatigue
    given: {T_max: 500 N*m, T_min: -100 N*m, d: 30 mm, sigma_u: 600 MPa, sigma_e: 240 MPa}
    find: [T_m, T_v, FS]
    expect: {T_m: 200 N*m, T_v: 300 N*m, FS: 1.9331}

  # The notch of a shaft that is only twisted acts in torsion.
  - id: notch-in-torsion-alone
    method: combined-fatigue
    given: {T_max: 500 N*m, T_min: -100 N*m, K_t: 2, q: 0.9, sigma_u: 600 MPa, sigma_e: 250 MPa, FS: 2}
    find: [d]
    expect: {d: 35.858 mm}

  - id: notch-in-bending-alone
    method: combined-fatigue
    given: {M_max: 400 N*m, M_min: -100 N*m, T_max: 500 N*m, T_min: -100 N*m, K_f: 1.6, sigma_u: 600 MPa, sigma_e: 240 MPa, FS: 2}
    find: [d]
    expect: {notch-in-torsion: fails}

  - id: criterion-not-applied
    method: combined-fatigue
    given: {M_max: 400 N*m, M_min: -100 N*m, T_max: 500 N*m, T_min: -100 N*m, sigma_yt: 400 MPa, sigma_e: 250 MPa, FS: 2}
    options: {combine: equivalent-stress, criterion: gerber}
    find: [d]
    expect: {soderberg-only: fails}

  - id: bending-left-out
    method: combined-fatigue
    given: {M_max: 400 N*m, M_min: -100 N*m, T_max: 500 N*m, T_min: -100 N*m, sigma_yt: 400 MPa, sigma_e: 250 MPa, FS: 2}
    options: {combine: torsion-only, criterion: soderberg}
    find: [d, sigma_v]
    expect: {torque-alone: fails, no-criterion: fails}

  - id: twisted-only
    method: combined-fatigue
    given: {T_max: 600 N*m, T_min: -200 N*m, d: 40 mm, tau_y: 200 MPa, tau_e: 120 MPa}
    options: {combine: torsion-only}
    find: [FS, FS_y]
    expect: {FS: 3.7699, FS_y: 4.1888, torque-alone: holds}

  - id: second-stress-left-out
    method: combined-fatigue
    given: {sigma_max: 120 MPa, sigma_min: 30 MPa, sigma_ymax: 60 MPa, sigma_ymin: 20 MPa, sigma_yt: 400 MPa, sigma_e: 250 MPa}
    options: {combine: equivalent-stress}
    find: [sigma_ym, FS]
    expect: {one-normal-stress: fails}

  - id: torque-is-not-steady
    method: combined-fatigue
    given: {M_max: 400 N*m, M_min: -100 N*m, T_max: 500 N*m, T_min: -100 N*m, sigma_u: 600 MPa, sigma_e: 240 MPa, FS: 2}
    options: {torque: steady}
    steps: [swing = T_max - T_min]
    find: [d, swing]
    expect: {steady-torque: fails}

  - id: mean-torque-is-not-steady
    method: combined-fatigue
    given: {M_v: 100 N*m, T_m: 300 N*m, T_v: 100 N*m, sigma_u: 600 MPa, sigma_e: 240 MPa, FS: 2}
    options: {torque: steady}
    steps: [swing = 2*T_v]
    find: [d, swing]
    expect: {steady-mean-torque: fails}

  - id: shaft-that-yields
    method: combined-fatigue
    given: {sigma_m: 250 MPa, sigma_v: 20 MPa, tau_m: 150 MPa, tau_v: 10 MPa, sigma_u: 600 MPa, sigma_e: 240 MPa, sigma_yt: 350 MPa}
    find: [FS, FS_y]
    expect: {elastic: fails}

  - id: shaft-in-compression
    method: combined-fatigue
    given: {P_m: -50 kN, P_v: 0 kN, M_max: 200 N*m, M_min: 100 N*m, T_max: 300 N*m, d: 30 mm, sigma_u: 600 MPa, sigma_e: 240 MPa}
    options: {torque: steady}
    find: [FS]
    expect: {compressed-side: fails}

  # With a torque alone, the cycle is that of the torque.
  - id: reversed-torque
    method: combined-fatigue
    given: {T_max: 300 N*m, sigma_e: 240 MPa, sigma_u: 600 MPa, FS: 2}
    options: {cycle: reversed}
    find: [d]
    expect: {d: 28.043 mm, torque-cycle: holds, torsion-counted-once: holds}

  - id: repeated-torque
    method: combined-fatigue
    given: {T_max: 300 N*m, sigma_u: 600 MPa, sigma_e: 240 MPa, FS: 2}
    options: {cycle: repeated}
    find: [d]
    expect: {d: 24.899 mm, torque-cycle: holds}

  - id: torque-not-reversed
    method: combined-fatigue
    given: {T_max: 300 N*m, T_min: -100 N*m, sigma_u: 600 MPa, sigma_e: 240 MPa, FS: 2}
    options: {cycle: reversed}
    find: [d]
    expect: {torque-cycle: fails}

  - id: load-factor-for-torsion
    method: combined-fatigue
    given: {T_max: 300 N*m, T_min: 0 N*m, K_load: 0.59, sigma_u: 600 MPa, sigma_e: 240 MPa, FS: 2}
    find: [d]
    expect: {torsion-counted-once: fails}

  - id: hollow-shaft
    method: combined-fatigue
    given: {M_max: 400 N*m, M_min: -100 N*m, T_max: 500 N*m, T_min: -100 N*m, d: 40 mm, Z: 4300 mm^3, sigma_u: 600 MPa, sigma_e: 240 MPa}
    find: [FS]
    expect: {solid-shaft: fails}

  # Principal stresses may be given in either order.
  - id: stresses-exchanged
    method: plane-stress
    given: {sigma_1: 40 MPa, sigma_2: 100 MPa, sigma_yt: 200 MPa, sigma_yc: 700 MPa}
    options: {theory: coulomb-mohr}
    find: [FS]
    expect: {FS: 2}

  # One that is sought keeps its place.
  - id: lesser-by-shear
    method: plane-stress
    given: {sigma_1: 100 MPa, sigma_yt: 300 MPa, FS: 2}
    options: {theory: shear-stress}
    find: [sigma_2]
    expect: {sigma_2: -50 MPa, order: holds}

  - id: lesser-by-distortion
    method: plane-stress
    given: {sigma_1: 100 MPa, sigma_yt: 300 MPa, FS: 2}
    find: [sigma_2]
    expect: {sigma_2: -72.474 MPa}

  - id: greater-by-distortion
    method: plane-stress
    given: {sigma_2: -100 MPa, sigma_yt: 300 MPa, FS: 2}
    find: [sigma_1]
    expect: {sigma_1: 72.474 MPa}

  # Unequal strengths call for a theory that knows of them.
  - id: unequal-strengths
    method: plane-stress
    given: {sigma_1: 40 MPa, sigma_2: -210 MPa, sigma_yt: 200 MPa, sigma_yc: 700 MPa}
    find: [FS]
    expect: {FS: 2}

  - id: rankine-in-compression
    method: plane-stress
    given: {sigma_1: 40 MPa, sigma_2: -210 MPa, sigma_yt: 200 MPa, sigma_yc: 700 MPa}
    options: {theory: principal-stress}
    find: [FS]
    expect: {FS: 3.3333}

  - id: rankine-in-three-directions
    method: plane-stress
    given: {sigma_1: 80 MPa, sigma_2: 10 MPa, sigma_3: -210 MPa, sigma_yt: 200 MPa, sigma_yc: 700 MPa}
    options: {theory: principal-stress}
    find: [FS]
    expect: {FS: 2.5}

  # A permissible stress does not put the yield strength aside.
  - id: both-limits
    method: round-bar
    given: {M: 900 N*m, T: 300 N*m, tau_all: 90 MPa, sigma_yt: 300 MPa, FS: 3}
    find: [d]
    expect: {d: 45.696 mm}

  - id: long-cantilever
    method: round-bar
    given: {M: 600 N*m, V: 2 kN, d: 40 mm, bore_ratio: 0.5, sigma_yt: 300 MPa}
    find: [FS]
    expect: {FS: 2.9433, shear-with-bending: holds, wall: holds}

  - id: short-pin
    method: round-bar
    given: {M: 100 N*m, V: 20 kN, d: 25 mm, sigma_yt: 300 MPa}
    find: [FS]
    expect: {shear-with-bending: fails}

  - id: bent-pipe
    method: round-bar
    given: {M: 1 kN*m, d: 60 mm, d_i: 50 mm, sigma_y: 60 MPa, sigma_yt: 300 MPa}
    find: [FS]
    expect: {stretched-side: fails}

  - id: bent-and-pulled-pipe
    method: round-bar
    given: {M: 1 kN*m, P: 40 kN, d: 60 mm, d_i: 50 mm, sigma_y: 60 MPa, sigma_yt: 300 MPa}
    find: [FS]
    expect: {stretched-side: holds}

  - id: weaker-in-compression
    method: round-bar
    given: {M: 500 N*m, sigma_yt: 300 MPa, sigma_yc: 200 MPa, FS: 2}
    find: [d]
    expect: {weak-in-compression: fails}

  - id: cast-iron-shaft
    method: round-bar
    given: {T: 500 N*m, sigma_yt: 200 MPa, sigma_yc: 700 MPa, FS: 2}
    find: [d]
    expect: {d: 31.991 mm, weak-in-compression: holds}

  - id: small-ellipse
    method: stress-concentration
    given: {P: 50 kN, w: 400 mm, t: 5 mm, a: 6 mm, b: 3 mm}
    find: [sigma_max]
    expect: {sigma_max: 125 MPa, wide-plate: holds, ellipse-fits: holds}

  - id: large-ellipse
    method: stress-concentration
    given: {P: 50 kN, w: 80 mm, t: 5 mm, a: 20 mm, b: 20 mm}
    find: [sigma_max]
    expect: {wide-plate: fails}

  - id: ellipse-wider-than-the-plate
    method: stress-concentration
    given: {P: 50 kN, w: 80 mm, t: 5 mm, a: 45 mm, b: 20 mm}
    find: [sigma_max]
    expect: {wide-plate: fails, ellipse-fits: fails}

  - id: ellipse-in-a-shaft
    method: stress-concentration
    given: {T: 300 N*m, d: 30 mm, a: 2 mm, b: 1 mm}
    find: [tau_max]
    expect: {ellipse-in-tension: fails}

  - id: three-loads
    method: stress-concentration
    given: {P: 10 kN, M: 100 N*m, T: 300 N*m, d: 30 mm, K_t: 1.4}
    steps: [arm = M/P]
    find: [tau_max, arm]
    expect: {tau_max: 79.224 MPa, one-load: fails, torque-alone: fails}

  - id: filleted-bar-deeper-than-wide
    method: stress-concentration
    given: {M: 150 N*m, w: 10 mm, t: 50 mm, K_t: 1.6}
    find: [sigma_max]
    expect: {depth: fails}

  # Two causes of bending add.
  - id: side-load-with-eccentric-pull
    method: round-bar
    given: {P: 20 kN, e: 15 mm, l: 200 mm, d: 40 mm, sigma_all: 120 MPa}
    find: [F]
    expect: {F: 1769.9 N}

  # With no load across the bar, a length is not a bending arm.
  - id: length-that-twists
    method: round-bar
    given: {T: 1 kN*m, l: 1 m, G: 80 GPa, theta: 3 deg, tau_all: 50 MPa}
    steps: ['32*T*l/(pi*G*d^4) <= theta']
    find: [d]
    expect: {d: 46.702 mm}

  - id: squeezed-shaft
    method: round-bar
    given: {M: 500 N*m, T: 400 N*m, sigma_y: -80 MPa, d: 40 mm, sigma_yt: 300 MPa}
    options: {theory: principal-stress}
    find: [FS]
    expect: {compressed-side: fails}

  - id: squeezed-tube
    method: round-bar
    given: {M: 500 N*m, T: 400 N*m, sigma_y: -80 MPa, d: 40 mm, d_i: 20 mm, sigma_yt: 300 MPa}
    options: {theory: principal-stress}
    find: [FS]
    expect: {compressed-side: fails}

  - id: shaft-with-hoop-tension
    method: round-bar
    given: {M: 500 N*m, T: 400 N*m, sigma_y: 30 MPa, d: 40 mm, sigma_yt: 300 MPa}
    options: {theory: principal-stress}
    find: [FS]
    expect: {FS: 3.1535, compressed-side: holds}

  - id: third-stress-in-a-bent-bar
    method: round-bar
    given: {M: 500 N*m, sigma_3: 60 MPa, d: 40 mm, sigma_yt: 300 MPa}
    find: [FS]
    expect: {stretched-side: fails}

  # The strain across the plane can govern only if Poisson's ratio is above a third.
  - id: thinning-sheet
    method: plane-stress
    given: {sigma_1: 100 MPa, sigma_2: 100 MPa, nu: 0.45, sigma_yt: 300 MPa}
    options: {theory: principal-strain}
    find: [FS]
    expect: {strain-across: fails}

  - id: steel-sheet
    method: plane-stress
    given: {sigma_1: 100 MPa, sigma_2: 100 MPa, nu: 0.3, sigma_yt: 300 MPa}
    options: {theory: principal-strain}
    find: [FS]
    expect: {FS: 4.2857, strain-across: holds}

  - id: eccentric-strut
    method: fatigue
    given: {P_max: 20 kN, P_min: -25 kN, e: 30 mm, d: 40 mm, sigma_yt: 600 MPa, S: 200 MPa}
    options: {criterion: soderberg}
    steps: [M_max = P_max*e, M_min = P_min*e]
    find: [FS]
    expect: {eccentric-push: fails}

  - id: thrust-on-an-axle
    method: fatigue
    given: {P_max: -30 kN, M_max: 200 N*m, d: 30 mm, sigma_u: 600 MPa, sigma_e: 240 MPa}
    options: {cycle: reversed}
    find: [FS]
    expect: {thrust-cycle: fails}

  - id: repeated-compression
    method: fatigue
    given: {sigma_max: 0 MPa, sigma_min: -200 MPa, S: 150 MPa, sigma_yt: 400 MPa}
    options: {cycle: repeated, criterion: soderberg}
    find: [FS]
    expect: {FS: 1.5}

  - id: push-by-its-peak
    method: fatigue
    given: {P_max: -30 kN, S: 120 MPa, sigma_yt: 400 MPa, FS: 2}
    options: {cycle: repeated, criterion: soderberg}
    find: [A]
    expect: {A: 250 mm^2}

  - id: least-of-a-reversed-stress
    method: fatigue
    given: {P_max: 30 kN, S: 200 MPa, FS: 2}
    options: {cycle: reversed}
    find: [A, sigma_min]
    expect: {A: 300 mm^2, sigma_min: -100 MPa}

  - id: least-of-a-repeated-stress
    method: fatigue
    given: {P_max: 30 kN, S: 200 MPa, sigma_u: 500 MPa, FS: 2}
    options: {cycle: repeated}
    find: [A, sigma_min]
    expect: {A: 210 mm^2, sigma_min: 0 MPa}

  - id: stated-start-of-the-line
    method: fatigue-life
    given: {sigma_m: 100 MPa, sigma_v: 250 MPa, sigma_u: 600 MPa, S_3: 450 MPa, S: 200 MPa}
    find: [N]
    expect: {N: 31623}

  # A step's own formula for a moment holds, though it uses the method's load and arm.
  - id: own-moment-at-mid-span
    method: round-bar
    given: {F: 4 kN, l: 800 mm, T: 500 N*m, tau_all: 50 MPa}
    steps: [M = F*l/4]
    find: [d]
    expect: {d: 45.803 mm}

  # -15.92 MPa direct, and -47.75 MPa in bending.
  - id: thrust-with-a-stress-across
    method: round-bar
    given: {P: -20 kN, M: 300 N*m, d: 40 mm, sigma_y: 30 MPa}
    find: [sigma_x, sigma_eq]
    expect: {sigma_x: -63.66 MPa, sigma_eq: 82.84 MPa, thrust-side: fails}

  - id: own-moment-of-a-clamp
    method: round-bar
    given: {P: 20 kN, e: 40 mm, d: 50 mm}
    steps: [M = P*(e + d/2)]
    find: [sigma_x]
    expect: {sigma_x: 116.12 MPa}

  - id: own-torque-of-a-belt
    method: round-bar
    given: {F: 3 kN, F_2: 1 kN, r: 200 mm, L: 300 mm, tau_all: 50 MPa}
    steps: [T = (F - F_2)*r, M = (F + F_2)*L]
    find: [d]
    expect: {d: 50.507 mm}

  - id: own-fluctuating-moments
    method: fatigue
    given: {F_max: 4 kN, F_min: 1 kN, l: 400 mm, d: 30 mm, sigma_u: 600 MPa, sigma_e: 250 MPa}
    steps: [M_max = F_max*l/4, M_min = F_min*l/4]
    find: [FS]
    expect: {FS: 2.6073}

  - id: load-from-its-moment
    method: round-bar
    given: {M: 400 N*m, l: 200 mm}
    find: [F]
    expect: {F: 2000 N, loaded: holds}

  - id: load-from-its-greatest-moment
    method: fatigue
    given: {M_max: 400 N*m, F_min: 500 N, l: 200 mm}
    find: [F_max, M_min]
    expect: {F_max: 2000 N, M_min: 100 N*m, one-arm: holds}

  - id: only-one-own-moment
    method: fatigue
    given: {F_max: 4 kN, F_min: 500 N, l: 400 mm}
    steps: [M_max = F_max*l/4]
    find: [M_max, M_min]
    expect: {one-arm: fails}

  - id: two-formulas-for-one-moment
    method: round-bar
    given: {l: 400 mm, d: 30 mm, sigma_all: 100 MPa}
    steps: [M = F*l/4]
    find: [F]
    expect: {F: 2650.7 N, loaded: holds}

  - id: key-length-taken-as-an-arm
    method: round-bar
    given: {T: 1 kN*m, d: 50 mm, l: 60 mm, w: 14 mm, sigma_yt: 300 MPa}
    steps: [F = 2*T/d, tau_k = F/(w*l)]
    symbols: {F: F}
    find: [FS, tau_k]
    expect: {tau_k: 47.619 MPa, key-force: fails}

  - id: overhung-gear-force
    method: round-bar
    given: {T: 1 kN*m, D: 400 mm, l: 300 mm, tau_all: 50 MPa}
    steps: [F = 2*T/D]
    find: [d]
    expect: {d: 56.84 mm, key-force: holds}

  - id: yield-strength-taken-as-a-stress
    method: round-bar
    given: {T: 1 kN*m, d: 50 mm, sigma_y: 300 MPa}
    steps: [FS = sigma_y/sigma_eq]
    find: [FS]
    expect: {yield-symbol: fails}

  - id: strength-for-two-stresses
    method: plane-stress
    given: {sigma_x: 100 MPa, sigma_y: 50 MPa, FS: 2}
    find: [sigma_yt]
    expect: {sigma_yt: 173.21 MPa, yield-symbol: holds}

  # A round hole has no half-axes, whatever a step calls `b`.
  - id: net-width-beside-a-round-hole
    method: stress-concentration
    given: {P: 20 kN, w: 80 mm, d_h: 20 mm, t: 8 mm}
    steps: [b = w - d_h]
    find: [sigma_max, b]
    expect: {sigma_max: 100.91 MPa, b: 60 mm}

  - id: two-formulas-for-a-reversed-moment
    method: fatigue
    given: {l: 400 mm, d: 30 mm, S: 250 MPa, FS: 2}
    options: {cycle: reversed}
    steps: [M_max = F_max*l/4]
    find: [F_max]
    expect: {F_max: 3313.4 N, loaded: holds}

  - id: third-stress-above-the-others
    method: plane-stress
    given: {sigma_1: 100 MPa, sigma_2: 40 MPa, sigma_yt: 300 MPa, FS: 2}
    find: [sigma_3]
    options: {theory: shear-stress}
    expect: {sigma_3: 190 MPa, third-stress: fails}

  - id: three-tensions-by-coulomb-mohr
    method: plane-stress
    given: {sigma_1: 100 MPa, sigma_2: 90 MPa, sigma_3: 80 MPa, sigma_yt: 200 MPa, sigma_yc: 700 MPa}
    find: [FS]
    options: {theory: coulomb-mohr}
    expect: {FS: 2.5926, all-tensile: fails}

  - id: one-compression-by-coulomb-mohr
    method: plane-stress
    given: {sigma_1: 100 MPa, sigma_2: 90 MPa, sigma_3: -80 MPa, sigma_yt: 200 MPa, sigma_yc: 700 MPa}
    find: [FS]
    options: {theory: coulomb-mohr}
    expect: {FS: 1.6279, all-tensile: holds}

  - id: load-close-to-the-section
    method: round-bar
    given: {F: 20 kN, l: 4 mm, sigma_yt: 300 MPa, FS: 2}
    find: [d]
    expect: {d: 17.579 mm, short-arm: fails}

  - id: load-clear-of-the-section
    method: round-bar
    given: {F: 20 kN, l: 40 mm, sigma_yt: 300 MPa, FS: 2}
    find: [d]
    expect: {d: 37.873 mm, short-arm: holds}

  - id: hole-in-a-twisted-shaft
    method: stress-concentration
    given: {T: 200 N*m, w: 40 mm, d_h: 8 mm, d: 40 mm}
    find: [K_t, tau_max]
    expect: {K_t: 2.512, hole-in-tension: fails}

  - id: notch-beyond-its-full-effect
    method: fatigue
    given: {P_max: 30 kN, P_min: 5 kN, w: 60 mm, t: 10 mm, d_h: 12 mm, K_f: 3, sigma_u: 600 MPa, sigma_e: 250 MPa}
    find: [K_t, FS]
    expect: {K_t: 2.512, notch-factors: fails}

  - id: notch-within-its-full-effect
    method: fatigue
    given: {P_max: 30 kN, P_min: 5 kN, w: 60 mm, t: 10 mm, d_h: 12 mm, K_f: 2, sigma_u: 600 MPa, sigma_e: 250 MPa}
    find: [K_t, FS]
    expect: {FS: 3.7161, notch-factors: holds}

  - id: listed-stresses-from-zero
    method: fatigue-life
    given: {stresses: "350, 450 MPa", shares: "0.8, 0.2", sigma_u: 700 MPa, sigma_e: 280 MPa}
    find: [N]
    options: {cycle: repeated}
    expect: {reversed-list: fails}

  - id: listed-stress-above-yield
    method: fatigue-life
    given: {stresses: "350, 450 MPa", shares: "0.8, 0.2", sigma_u: 700 MPa, sigma_yt: 400 MPa, sigma_e: 280 MPa}
    find: [N]
    expect: {elastic-list: fails, sigma_yt: unused}

  - id: line-starts-above-the-ultimate
    method: fatigue-life
    given: {sigma_max: 400 MPa, sigma_u: 600 MPa, S_3: 700 MPa, sigma_e: 250 MPa}
    find: [N]
    options: {cycle: reversed}
    expect: {line-start: fails, sigma_u: unused}

  - id: notch-factor-for-torsion-only
    method: combined-fatigue
    given: {M_max: 300 N*m, M_min: -100 N*m, T_max: 400 N*m, T_min: 0 N*m, K_fs: 1.6, sigma_u: 600 MPa, sigma_e: 250 MPa, FS: 2}
    find: [d]
    expect: {notch-in-bending: fails}

  - id: notch-in-bending-and-torsion
    method: combined-fatigue
    given: {M_max: 300 N*m, M_min: -100 N*m, T_max: 400 N*m, T_min: 0 N*m, K_f: 1.8, K_fs: 1.6, sigma_u: 600 MPa, sigma_e: 250 MPa, FS: 2}
    find: [d]
    expect: {d: 35.253 mm}

  - id: tension-and-compression-from-one-load
    method: combined-fatigue
    given: {sigma_max: 100 MPa, sigma_min: 0 MPa, sigma_ymax: 0 MPa, sigma_ymin: -80 MPa, sigma_e: 250 MPa, sigma_u: 620 MPa}
    find: [FS]
    expect: {opposed-stresses: fails}

  - id: two-tensions-from-one-load
    method: combined-fatigue
    given: {sigma_max: 100 MPa, sigma_min: 0 MPa, sigma_ymax: 80 MPa, sigma_ymin: 0 MPa, sigma_e: 250 MPa, sigma_u: 620 MPa}
    find: [FS]
    expect: {FS: 3.8878, opposed-stresses: holds}

  - id: shear-peaks-above-the-ultimate
    method: combined-fatigue
    given: {tau_m: 320 MPa, tau_v: 35 MPa, sigma_u: 600 MPa, sigma_e: 450 MPa}
    find: [FS]
    options: {criterion: gerber}
    expect: {unbroken-in-shear: fails}

  - id: torsion-with-no-yield-strength
    method: combined-fatigue
    given: {T_max: 900 N*m, T_min: 800 N*m, d: 25 mm, tau_e: 200 MPa}
    find: [FS]
    options: {combine: torsion-only}
    expect: {FS: 12.272, yield-in-shear: fails}

  - id: repeated-torsion-with-no-yield-strength
    method: combined-fatigue
    given: {T_max: 900 N*m, T_min: 0 N*m, d: 25 mm, tau_e: 200 MPa}
    find: [FS]
    options: {combine: torsion-only}
    expect: {FS: 1.3635, yield-in-shear: holds}

  - id: stronger-in-shear
    method: combined-fatigue
    given: {M_max: 100 N*m, M_min: 0 N*m, T_max: 400 N*m, T_min: 100 N*m, sigma_yt: 400 MPa, sigma_e: 250 MPa, tau_y: 500 MPa, FS: 2}
    find: [d]
    options: {combine: equivalent-stress}
    expect: {shear-yield-strength: fails}

  - id: more-enduring-in-shear
    method: combined-fatigue
    given: {M_max: 100 N*m, M_min: 0 N*m, T_max: 400 N*m, T_min: 100 N*m, sigma_yt: 400 MPa, sigma_e: 200 MPa, tau_e: 300 MPa, FS: 2}
    find: [d]
    options: {combine: equivalent-stress}
    expect: {shear-endurance-limit: fails}
