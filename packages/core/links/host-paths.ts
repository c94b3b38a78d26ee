/** Whether a path lies in a folder that a host keeps for itself, for its functions, images or analytics. */
export function isHostPath(path: string): boolean {
  return /^\/(?:\.netlify|cdn-cgi|_vercel|\.auth|__)\//.test(path);
}
