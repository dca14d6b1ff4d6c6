// #region cast
const body = '{"room":"Attic","people":"3"}';
const enquiry: { room: string; people: number } = JSON.parse(body);

// One more chair, for the host.
const chairs = enquiry.people + 1; // => '31'
// #endregion
