const RETRIES = Number(process.env.SOPA_RETRIES ?? 2);

/** The most times that `withRetries` calls an attempt. */
export const ATTEMPTS = RETRIES + 1;

/**
 * For work in a real VS Code, which now and then drops a key or starts badly. Each attempt must start from nothing.
 * Every retry is printed with its cause, so that a race does not go unseen.
 */
export async function withRetries<T>(what: string, attempt: (number: number) => Promise<T>): Promise<T> {
  for (let number = 1; ; number++) {
    try {
      return await attempt(number);
    } catch (error) {
      if (number >= ATTEMPTS) throw error;
      console.log(`RETRY ${number} of ${RETRIES} of "${what}", after: ${error instanceof Error ? error.stack : error}`);
    }
  }
}

/** Fails when `work` takes too long, so that the caller can still clean up and try again. */
export async function within<T>(timeoutMs: number, what: string, work: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`${what} took more than ${timeoutMs / 1000} s`)), timeoutMs);
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}
