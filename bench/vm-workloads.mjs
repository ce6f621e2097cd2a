// Each workload is the same code in Papyrus and in JavaScript. A round stays under 100,000 instructions, the most
// that the peer lets one call run.
export const ROUNDS = 1000;

const KERNELS = {
  Loops: {
    papyrus: `
  Int total = seed
  Float drift = 0.5
  Int i = 0
  While i < 5000
    total = (total * 31 + i) % 10007
    If total > 5000
      drift += 0.25
    EndIf
    i += 1
  EndWhile
  Return total + (drift as Int)`,
    javascript(seed) {
      let total = seed;
      let drift = 0.5;
      for (let i = 0; i < 5000; i++) {
        total = (total * 31 + i) % 10007;
        if (total > 5000) drift += 0.25;
      }
      return total + Math.trunc(drift);
    },
  },
  Calls: {
    papyrus: `
  Return Fibonacci(17) + seed`,
    javascript(seed) {
      const fibonacci = (n) => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2));
      return fibonacci(17) + seed;
    },
  },
  Strings: {
    papyrus: `
  Int matches = 0
  Int i = 0
  While i < 2000
    String label = "Item " + ((i + seed) % 50) + " of many"
    If label == "Item 7 of many"
      matches += 1
    EndIf
    i += 1
  EndWhile
  Return matches`,
    javascript(seed) {
      let matches = 0;
      for (let i = 0; i < 2000; i++) if (`Item ${(i + seed) % 50} of many` === 'Item 7 of many') matches++;
      return matches;
    },
  },
  Arrays: {
    papyrus: `
  Int[] cells = new Int[100]
  Int i = 0
  While i < 100
    cells[i] = (i * 37 + seed) % 101
    Int j = i
    While j > 0 && cells[j - 1] > cells[j]
      Int held = cells[j]
      cells[j] = cells[j - 1]
      cells[j - 1] = held
      j -= 1
    EndWhile
    i += 1
  EndWhile
  Return cells[50] + cells.Find(cells[99])`,
    javascript(seed) {
      const cells = new Array(100).fill(0);
      for (let i = 0; i < 100; i++) {
        cells[i] = (i * 37 + seed) % 101;
        for (let j = i; j > 0 && cells[j - 1] > cells[j]; j--) {
          const held = cells[j];
          cells[j] = cells[j - 1];
          cells[j - 1] = held;
        }
      }
      return cells[50] + cells.indexOf(cells[99]);
    },
  },
};

export const WORKLOADS = Object.entries(KERNELS).map(([name, { javascript }]) => ({
  name,
  javascript() {
    let sum = 0;
    for (let round = 0; round < ROUNDS; round++) sum += javascript(round);
    return sum;
  },
}));

const entryPoint = ([name, { papyrus }]) => `
Int Function ${name}Round(Int seed) Global${papyrus}
EndFunction

Function ${name}() Global
  Int sum = 0
  Int round = 0
  While round < ${ROUNDS}
    sum += ${name}Round(round)
    round += 1
  EndWhile
  Print("sum " + sum)
EndFunction
`;

export const WORK_SCRIPT = `Scriptname Work

Function Print(String text) Global Native

Function Nothing() Global
  Print("sum 0")
EndFunction

Int Function Fibonacci(Int n) Global
  If n < 2
    Return n
  EndIf
  Return Fibonacci(n - 1) + Fibonacci(n - 2)
EndFunction
${Object.entries(KERNELS).map(entryPoint).join('')}`;

const smallTest = (index) => `
Function Test${index}()
  Actor buyer = NewActor("Buyer")
  Tally purse = NewScripted("Tally") as Tally
  purse.Add(${index})
  PassTime(60.0)
  AssertEqualInt(purse.Total, ${index + 1})
  Assert(buyer != Game.GetPlayer())
EndFunction
`;

const TALLY = `Scriptname Tally extends Quest
Int Property Total Auto
Function Add(Int amount)
  Total += amount
  RegisterForSingleUpdate(30.0)
EndFunction
Event OnUpdate()
  Total += 1
EndEvent
`;

/** Ten scripts of ten tests. */
export const HUNDRED_TESTS = Object.fromEntries([
  ['Tally.psc', TALLY],
  ...Array.from({ length: 10 }, (_, suite) => [
    `Suite${suite}.psc`,
    `Scriptname Suite${suite} extends SedgeTest\n${Array.from({ length: 10 }, (_, at) => smallTest(suite * 10 + at)).join('')}`,
  ]),
]);

export const WAITING_STACKS = {
  'Crowd.psc': `Scriptname Crowd extends SedgeTest
Int waiting
Function Sleep()
  waiting += 1
  Utility.Wait(3600.0)
  waiting -= 1
EndFunction
Function TestTenThousandWait()
  Int started = 0
  While started < 10000
    StartThread("Sleep")
    started += 1
  EndWhile
  PassTime(1.0)
  AssertEqualInt(waiting, 10000)
  SaveAndReload()
  JoinThreads()
  AssertEqualInt(waiting, 0)
EndFunction
`,
};
