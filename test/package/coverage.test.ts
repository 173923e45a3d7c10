import { expect } from 'chai';
import { measure } from '../../scripts/compatibility/coverage.js';

describe('the comparison with the jar', () => {
  const member = (name, ...parameters) => ({ name, parameters, isStatic: false, isPublic: true });
  const types = [
    { packageName: 'a', name: 'Here', members: [member('run'), member('run', 'Thread')] },
    { packageName: 'b', name: 'Gone', members: [member('run')] },
  ];
  const api = {
    hasType: ({ name }) => name === 'Here',
    hasMember: (_, { parameters }) => parameters.length === 0,
  };
  const compare = (...keys) => measure(types, api, [{ keys, reason: 'threads' }]);

  it('counts by package, and names what each reason explains', () => {
    const { packages, explained } = compare('Here#run', 'b.*');
    expect(packages.get('a')).to.eql({ types: 1, presentTypes: 1, members: 2, presentMembers: 1 });
    expect(packages.get('b')).to.eql({ types: 1, presentTypes: 0, members: 0, presentMembers: 0 });
    expect([...explained.values()]).to.eql([new Set(['Here.run(Thread)', 'b.*'])]);
  });

  it('fails on an absence without a reason', () => {
    expect(() => compare('Gone')).to.throw('Here.run(Thread) is absent, and has no reason');
  });

  it('fails on a reason that explains nothing', () => {
    expect(() => compare('Here#run', 'Gone', 'Here')).to.throw('Here has a reason, and is not absent');
  });
});
