declare module 'lobos' {
  const lobos: {
    Sobol: new (
      dimensions: number,
      options: { params: string; resolution: number },
    ) => { take(count: number): number[][] };
  };
  export default lobos;
}
