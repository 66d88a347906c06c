// Stands in for Node's "stream". The XML parser asks for that module but can do without it, and a browser has none.
export {};
