import { Gazetteer } from "../../src/map/gazetteer";

const gazetteer = new Gazetteer();

test.each([
  [{ city: "Portland", state: "ME" }, 44, -70],
  [{ city: "portland", state: "Oregon", country: "USA" }, 46, -123],
  [{ city: "Saint Louis", state: "MO" }, 39, -90],
  [{ city: "New York", state: "NY" }, 41, -74],
  [{ city: "Birmingham", country: "UK" }, 52, -2],
  [{ city: "Koln", country: "Deutschland" }, 51, 7],
])("%j is found", (address, latitude, longitude) => {
  const city = gazetteer.find(address);
  expect([Math.round(city.latitude), Math.round(city.longitude)]).toEqual([latitude, longitude]);
});

test.each([{ city: "Springfield", country: "US" }, { city: "Paris" }, { city: "Leeds", state: "TX" }])(
  "%j is not guessed",
  (address) => {
    expect(gazetteer.find(address)).toBeUndefined();
  },
);
