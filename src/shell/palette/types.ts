export interface Match {
  path: string;
  label: string;
  details?: string;
}

export interface MatchGroup {
  title: string;
  matches: Match[];
}
