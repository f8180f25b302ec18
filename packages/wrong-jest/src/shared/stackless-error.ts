/** An error in the user's set-up. Jest prints an error's stack, whose frames would say nothing. */
export const stacklessError = (message: string): Error =>
  Object.assign(new Error(message), { stack: message });
