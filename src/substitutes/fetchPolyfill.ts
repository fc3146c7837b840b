// Every supported browser has fetch.
export {};
