/** Two carriage returns come of converting a Windows file to Windows line ends again. */
export const LINE_END = /\r{0,2}\n|[\r\u2028\u2029]/;
