export function enableDays() {}
