/** The work's result, or an error if there is none by the deadline. */
export function until<T>(deadline: number, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error("no answer")), deadline - Date.now());
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
