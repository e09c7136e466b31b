<script lang="ts">
  interface Props {
    label: string;
    min: number;
    max: number;
    value: number;
    /** It is called only with a whole number in range; the browser explains any other. */
    onchange: (value: number) => void;
  }

  const { label, onchange, ...range }: Props = $props();
</script>

<label>
  {label}
  <input
    type="number"
    required
    {...range}
    onchange={({ currentTarget }) =>
      currentTarget.reportValidity() && onchange(currentTarget.valueAsNumber)}
  />
</label>
