import type { CSSProperties, ReactNode } from 'react';
import type { Graph } from '../../city/city';
import { Field, type FieldProps } from '../kit/Field';
import { buildingNotation } from '../map/notations';
import { widthOf } from './working/Columns';
import './BuildingField.css';

/** A field for a building's name or number, which widens to fit the name. */
export function BuildingField({ city, ...rest }: FieldProps<number> & { readonly city: Graph }): ReactNode {
  const notation = buildingNotation(city);
  const name = notation.write(rest.value);
  const style = { '--name-width': `${widthOf([name])}em` } as CSSProperties;
  return <Field {...rest} className="building-field" style={style} title={name} notation={notation} />;
}
