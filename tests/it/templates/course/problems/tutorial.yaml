kind: lessons
title: Tutorial
solutions: true
periods:
  - {topic: Moments, tutorial: [past/lever]}
