import { Command } from 'cmdk';
import { Search } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { foldName } from '../../../operations/parameters.ts';
import { GROUPS, type OperationDescription } from '../../../operations/types.ts';

/** 0 if some word is not found; higher for words found in the name than for those in the summary. */
function relevance({ name, title, group, summary }: OperationDescription, search: string): number {
  const names = [foldName(title), foldName(name)];
  if (names.includes(foldName(search))) return Infinity;
  const rest = `${group} ${summary}`.toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .map((word): number => {
      if (names.some((known) => known.startsWith(word))) return 4;
      return names.some((known) => known.includes(word)) ? 3 : Number(rest.includes(word));
    })
    .reduce((product, score) => product * score);
}

function sections(operations: readonly OperationDescription[], search: string): [string, OperationDescription[]][] {
  if (search === '') return GROUPS.map((name) => [name, operations.filter(({ group }) => group === name)]);
  const scored = operations.map((operation) => ({ operation, score: relevance(operation, search) }));
  const found = scored.filter(({ score }) => score > 0).sort((p, q) => q.score - p.score);
  return [['Found', found.map(({ operation }) => operation)]];
}

interface PickerProps {
  operations: readonly OperationDescription[];
  onChoose(operation: OperationDescription): void;
}

/** The operations by group, a line of explanation each, under a search field. */
export function OperationPicker({ operations, onChoose }: PickerProps): ReactNode {
  const [search, setSearch] = useState('');
  const filled = sections(operations, search.trim()).filter(([, members]) => members.length > 0);
  return (
    <Command className="picker" label="Search operations" shouldFilter={false}>
      <div className="picker-search row">
        <Search aria-hidden />
        <Command.Input
          placeholder={`Search ${operations.length} operations`}
          value={search}
          onValueChange={setSearch}
        />
      </div>
      {filled.length === 0 && <p className="picker-none faint">No operation matches.</p>}
      <Command.List label="Operations">
        {filled.map(([heading, members]) => (
          <Command.Group key={heading} heading={search.trim() === '' && heading}>
            {members.map((operation) => (
              <Command.Item key={operation.name} value={operation.name} onSelect={() => onChoose(operation)}>
                <strong>{operation.title} </strong>
                <span className="faint">{operation.summary}</span>
              </Command.Item>
            ))}
          </Command.Group>
        ))}
      </Command.List>
    </Command>
  );
}
