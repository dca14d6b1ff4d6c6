declare module '*.ts?example' {
  const view: import('./render/views.ts').ExampleView;
  export default view;
}

declare module '*.ts?exercise' {
  const view: import('./render/views.ts').ExerciseView;
  export default view;
}
