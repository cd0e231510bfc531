kind: method
name: spur-gear
extends: gear-pair
title: Spur gears
about: A pinion (1) and a gear (2) with straight teeth, sized by Lewis's equation and checked by Buckingham's for dynamic load and wear.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 28; Bhandari, Design of Machine Elements, chapter 17

options:
  dynamic_load:
    name: estimate of the dynamic load
    values: [buckingham, velocity-factor, spotts]
    implied_by: {spotts: c_s}
    says:
      buckingham: Find the dynamic load by Buckingham's equation.
      velocity-factor: Allow for the dynamic load by the velocity factor.
      spotts: Find the dynamic load by Spotts's equation.
  mesh:
    name: kind of mesh
    values: [external, internal]
    says:
      external: ''
      internal: The pinion runs inside the gear.

symbols: {face_ratio: {}, C: {}, F_d: {}, sigma_en: {}, F_en: {}, Q: {}, K: {}, F_w: {}, K_min: {}, sigma_es: {}, E_1: {}, E_2: {}, BHN: {}}

extras:
  a: {name: centre distance, unit: mm, range: 10 to 8000 mm, heading: Main dimensions}
  F_n: {name: normal force between the teeth, unit: N, heading: Forces on the teeth}
  c_s: {name: constant of Spotts's equation (2530 for steel on steel), plain: true}
  F_i: {name: load added by errors in the teeth, unit: N, heading: Dynamic load}
  d_b1: {name: base diameter of the pinion, unit: mm, heading: Proportions of the teeth}
  d_b2: {name: base diameter of the gear, unit: mm, heading: Proportions of the teeth}
  s: {name: thickness of a tooth on the pitch circle, unit: mm, heading: Proportions of the teeth}

relations:
  - {equation: c_s = 2530, given_wins: true}
  - {before: face, equation: a = (d_1 + d_2)/2, when: {mesh: external}, text: The centre distance is}
  - {before: face, equation: a = d_1*(1 + i)/2, when: {mesh: external, given: [a]}, restates: true, text: The centre distance is}
  - {before: face, equation: a = (d_2 - d_1)/2, when: {mesh: internal}, text: 'With the pinion inside the gear, the centre distance is'}
  - {before: buckingham, equation: F_n = F_t/cos(phi), when: {uses: [F_n]}, text: The whole force acts along the line of action and is}
  - before: buckingham
    equation: F_i = e*N_1*z_1*b*d_1*d_2/(2*c_s*sqrt(d_1^2 + d_2^2))
    when: {dynamic_load: spotts}
    units: {F_i: N, e: mm, N_1: rpm, b: mm, d_1: mm, d_2: mm}
    marks: 2
    text: Spotts's equation gives the load that errors in the teeth add,
  - {before: buckingham, equation: F_d = F_t + F_i, when: {dynamic_load: spotts}, text: The whole load on a tooth is}
  - {before: wear-load, equation: Q = 2*i/(i - 1), when: {mesh: internal}, text: The ratio factor for an internal gear is}
  - {replaces: ratio-factor, equation: Q = 2*i/(i + 1), when: {mesh: external}, text: The ratio factor for external gears is}
  - {before: gear-outside, equation: d_a2 = d_2 - 2*h_a, when: {mesh: internal}, text: The tips of the internal teeth lie on a circle of diameter}
  - {replaces: gear-outside, equation: d_a2 = d_2 + 2*h_a, when: {mesh: external}, text: The outside diameter of the gear is}
  - {before: gear-root, equation: d_f2 = d_2 + 2*h_f, when: {mesh: internal}, text: The root diameter of the internal gear is}
  - {replaces: gear-root, equation: d_f2 = d_2 - 2*h_f, when: {mesh: external}, text: The root diameter of the gear is}
  - {equation: s = pi*m/2, when: {uses: [s]}, text: 'On the pitch circle a tooth fills half of the pitch,'}
  - {equation: d_b1 = d_1*cos(phi), text: The base diameter of the pinion is}
  - {equation: d_b2 = d_2*cos(phi), text: The base diameter of the gear is}
  - id: centres
    exists: abs(m*(z_1 + z_2)/2 - a) <= 0.005*a
    when: {mesh: external, given: [a]}
    unit: mm
    text: &off-centre With a module of {{ m.value }} the wheels miss the centre distance of {{ a.value }} by {{ left.value }}. Change the numbers of teeth or the centre distance.
  - {id: centres, exists: abs(m*(z_2 - z_1)/2 - a) <= 0.005*a, when: {mesh: internal, given: [a]}, unit: mm, text: *off-centre}
  - id: gear-blank
    exists: abs(m*(z_2 + 2*k_a) - d_a2) <= 0.005*d_a2
    when: {mesh: external, given: [d_a2]}
    unit: mm
    text: With a module of {{ m.value }} the tips of the gear's teeth miss their diameter of {{ d_a2.value }} by {{ left.value }}.
  - id: gear-blank
    exists: abs(m*(z_2 - 2*k_a) - d_a2) <= 0.005*d_a2
    when: {mesh: internal, given: [d_a2]}
    unit: mm
    text: With a module of {{ m.value }} the tips of the gear's teeth miss their diameter of {{ d_a2.value }} by {{ left.value }}.
  - id: tips-clear
    exists: z_2 - z_1 >= 10*k_a
    when: {mesh: internal}
    text: An internal gear needs about {{ right.value }} more teeth than its pinion, or the tips foul as they leave the mesh. This one has {{ z_2.value }} against {{ z_1.value }}.
  - remark: The tips of the internal teeth reach inside their base circle, where there is no involute, so they must be cut back. Teeth of this form need a gear of more than {{ right.value }} teeth to avoid it.
    if: z_2 < 2*k_a/(1 - cos(phi))
    when: {mesh: internal}
  # A slight undercut is usual, so the line is drawn at four-fifths of the number that has none.
  - id: undercut
    valid: 1.25*z_1 >= 2*k_a/sin(phi)^2
    when: {drive: reducing}
    unless: {teeth: '14.5'}
    text: Teeth of this form are undercut when there are fewer than {{ right.value }}. With only {{ z_1.value }} they are cut away deeply at the root, and the formulas for standard teeth do not hold. Use more teeth.
  - id: undercut
    valid: 1.25*z_2 >= 2*k_a/sin(phi)^2
    when: {drive: increasing}
    unless: {teeth: '14.5'}
    text: Teeth of this form are undercut when there are fewer than {{ right.value }}. With only {{ z_2.value }} they are cut away deeply at the root, and the formulas for standard teeth do not hold. Use more teeth.
  # The books allow 14½° wheels down to 12 teeth, by giving them the composite form.
  - id: too-few-teeth
    valid: z_1 >= 12
    when: {teeth: '14.5', drive: reducing}
    text: &too-few With a pressure angle of 14½° a wheel needs at least 12 teeth, even of the composite form, and this one has {{ left.value }}. Use more teeth.
  - {id: too-few-teeth, valid: z_2 >= 12, when: {teeth: '14.5', drive: increasing}, text: *too-few}
  - id: wide-face
    valid: b <= 2*d_1
    text: The face is {{ b.value }} wide on a pinion of {{ d_1.value }}. Beyond twice the diameter the pinion twists and bends, and the load is not spread evenly along the teeth as the formulas assume.
  - id: wide-small-wheel
    valid: b <= 2*d_2
    when: {drive: increasing}
    text: The face is {{ b.value }} wide, and the smaller wheel is only {{ d_2.value }} across. Beyond twice the diameter it twists and bends, and the load is not spread evenly along the teeth as the formulas assume.
  - id: spotts-steel
    valid: min(E_1, E_2) >= [180 GPa]
    when: {dynamic_load: spotts}
    unless: {given: [c_s]}
    unit: GPa
    text: The constant 2530 in Spotts's equation is for steel on steel, and a wheel whose modulus is {{ left.value }} is not of steel. Take the constant for these materials.
  - warning: The face width `b` is not given, so it is worked as the least that will do, and the limiting load for wear only restates the load. Give `b`, or round it under `adopt`.
    if: abs(F_w - FS*F_d) < 0.00001*F_w
    when: {uses: [F_w], given: [P, T_1, T_2, F_t, F_d]}
    unless: {given: [b, face_ratio, F_b, F_w, sigma_o, sigma_o1, sigma_o2]}
  - warning: The gear is non-metallic, but the constant 2530 in Spotts's equation is for steel on steel. Give `c_s` for these materials.
    if: F_i > 0
    when: {dynamic_load: spotts, cut: non-metallic}
    unless: {given: [c_s]}
  - remark: The form factor of the gear is worked as for external teeth. Internal teeth are thicker at the root, so this errs on the safe side.
    if: sigma_o2*y_2 < sigma_o1*y_1
    when: {mesh: internal}
    unless: {given: [y, y_2, Y]}
  - remark: A pinion of {{ z_1.value }} teeth is undercut if it is generated with standard 20° full-depth teeth, which need 17.
    if: 13.5 < d_1/m < 16.5
    when: {teeth: 20-full}
    unless: {given: [phi, k_a]}
  - remark: Fully involute 14½° teeth are undercut when there are fewer than 32, so a pinion of {{ z_1.value }} teeth needs modified flanks.
    if: 11.5 < d_1/m < 31.5
    when: {teeth: '14.5'}
    unless: {given: [k_a]}
  - remark: The smaller wheel, of {{ z_2.value }} teeth, is undercut if it is generated with standard 20° full-depth teeth, which need 17.
    if: 13.5 < d_2/m < 16.5
    when: {teeth: 20-full, drive: increasing}
    unless: {given: [phi, k_a]}
  - remark: Fully involute 14½° teeth are undercut when there are fewer than 32, so the smaller wheel, of {{ z_2.value }} teeth, needs modified flanks.
    if: 11.5 < d_2/m < 31.5
    when: {teeth: '14.5', drive: increasing}
    unless: {given: [k_a]}

find: [m, z_1, z_2, d_1, d_2, b, F_t, P, F_d, F_en, F_w, h_a, h_f, d_a1, d_a2]

figures:
  - {name: pitch-circles, when: {mesh: external}}

derivations:
  - name: lewis
    title: Lewis's equation
    proves: bending
    symbols:
      t: {name: thickness of the tooth at its weakest section, unit: mm}
      l: {name: height of the load above that section, unit: mm}
      M: {name: bending moment, unit: N*mm}
      sigma: {name: bending stress, unit: MPa}
    lines:
      - text: Treat a tooth as a cantilever. Let one tooth take the whole load at its tip, spread evenly over the face width {{ b }}, and neglect the radial part of the load. At the weakest section, a depth $l$ below the load, the bending moment is
        equation: M = F_t*l
      - text: That section is a rectangle of width {{ b }} and thickness $t$, so its bending stress is
        equation: sigma = 6*M/(b*t^2) = 6*F_t*l/(b*t^2)
      - text: Solve for the load, and multiply above and below by the circular pitch $\pi {{ m }}$.
        equation: F_t = sigma*b*pi*m*(t^2/(6*l*pi*m))
      - text: Both $t$ and $l$ grow in proportion to the module, so the last factor depends only on the shape of the tooth. It is the Lewis form factor,
        equation: y = t^2/(6*l*pi*m)
      - text: Running teeth meet with some impact, so the static stress is lowered by the velocity factor.
        equation: sigma = sigma_o*K_v
      - text: The greatest tangential load that a tooth can carry is therefore
        equation: F_t = sigma_o*K_v*b*pi*m*y

examples:
  - given: {P: 12 kW, N_1: 900 rpm, i: 3, z_1: 20, sigma_o1: 140 MPa, sigma_o2: 100 MPa, K_s: 1.25, face_ratio: 10}
    options: {cut: careful}
    find: [m, d_1, d_2, b, a, h_a, h_f, d_a1, d_f1]
  - given: {m: 6 mm, z_1: 18, b: 60 mm, N_1: 400 rpm, sigma_o: 100 MPa}
    options: {teeth: '14.5'}
    find: [F_t, P, F_r, F_n]
  - given: {P: 10 kW, N_1: 1000 rpm, m: 5 mm, z_1: 22, z_2: 66, b: 50 mm, e: 0.025 mm, E_1: 200 GPa, E_2: 200 GPa, sigma_en: 350 MPa, BHN: 350}
    options: {teeth: 20-stub}
    find: [F_d, F_en, F_w]
  - given: {P: 8 kW, N_1: 1200 rpm, N_2: 300 rpm, a: 250 mm, m: 4 mm, face_ratio: 10, FS: 1.5}
    options: {cut: accurate, dynamic_load: velocity-factor, wear_factor: steel-on-steel}
    find: [F_d, BHN]
  - given: {m: 4 mm, z_1: 30, b: 40 mm, N_1: 1400 rpm, sigma_o: 40 MPa}
    options: {cut: non-metallic}
    find: [P]
  - given: {P: 6 kW, N_1: 800 rpm, m: 5 mm, z_1: 18, z_2: 72, b: 50 mm, e: 0.05 mm, sigma_o: 150 MPa, K: 1.4 MPa}
    options: {dynamic_load: spotts}
    find: [F_d, FS_b, FS_w]
  - given: {P: 5 kW, N_1: 1200 rpm, m: 4 mm, z_1: 20, z_2: 80, b: 40 mm, C_e: 11400 MPa, K: 1.5 MPa}
    options: {mesh: internal, grade: 6}
    find: [a, e, F_d, F_w, d_a2, d_f2]
  - given: {P_d: 8 1/in, b: 1.5 in, z_1: 16, N_1: 1200 rpm, sigma_o: 10 kpsi}
    options: {cut: accurate}
    find: [d_1, P]
