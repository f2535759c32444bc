/** For the few things that every design asks for again: each is made once, and kept for good. */
export function once<Key extends number | string, Made>(make: (key: Key) => Made): (key: Key) => Made {
  const [byNumber, byText] = [[] as Made[], new Map<Key, Made>()];
  return (key) => {
    if (typeof key === "number") return (byNumber[key] ??= make(key));
    let made = byText.get(key);
    if (made === undefined) byText.set(key, (made = make(key)));
    return made;
  };
}
